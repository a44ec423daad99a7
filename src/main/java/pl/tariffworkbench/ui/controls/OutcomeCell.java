package pl.tariffworkbench.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.text.Explanation;
import pl.tariffworkbench.text.Texts;

/** Draws a row of an {@link OutcomeList}, unfolded while it is selected. */
final class OutcomeCell extends ListCell<OutcomeRow> {

    private final Function<Item, String> describe;
    private final List<SymbolAction> actions;
    private final ViewContext context;
    private final Texts texts;
    private final VBox content = Nodes.styled(new VBox(), "outcome");

    OutcomeCell(Function<Item, String> describe, List<SymbolAction> actions, ViewContext context) {
        this.describe = describe;
        this.actions = actions;
        this.context = context;
        this.texts = context.texts();
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        setGraphic(content);
    }

    @Override
    protected void updateItem(@Nullable OutcomeRow row, boolean empty) {
        super.updateItem(row, empty);
        draw();
    }

    @Override
    public void updateSelected(boolean selected) {
        boolean changed = selected != isSelected();
        super.updateSelected(selected);
        if (changed) {
            draw();
        }
    }

    /** The cell takes the list's width, and its height follows from the wrapped text. */
    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return content.prefHeight(width > 0 ? width : getListView().getWidth());
    }

    @Override
    protected void layoutChildren() {
        content.resizeRelocate(0, 0, getWidth(), getHeight());
    }

    private void draw() {
        content.getChildren().clear();

        OutcomeRow row = isEmpty() ? null : getItem();
        if (row instanceof OutcomeRow.ItemHeading heading) {
            drawHeading(heading.settlement());
        } else if (row instanceof OutcomeRow.OfLine ofLine) {
            drawLine(ofLine.line());
        } else if (row instanceof OutcomeRow.OfFinding ofFinding) {
            drawFinding(ofFinding.finding());
        } else if (row instanceof OutcomeRow.OfRefusal ofRefusal) {
            setAccessibleText(texts.cited(
                    ofRefusal.refusal().message(), ofRefusal.refusal().clause()));
            content.getChildren().add(Nodes.paragraph(getAccessibleText(), Styles.DANGER));
        }
    }

    private void drawHeading(Settlement settlement) {
        String net = settlement.outcome().lines().isEmpty()
                ? ""
                : texts.money(settlement.outcome().net());
        setAccessibleText(describe.apply(settlement.item()) + " " + net);
        content.getChildren()
                .add(Nodes.row(
                        Nodes.paragraph(describe.apply(settlement.item()), Styles.TEXT_BOLD),
                        Nodes.spacer(),
                        Nodes.label(net, Styles.TEXT_BOLD)));
    }

    private void drawLine(Line line) {
        Label period = Nodes.styled(new Label(texts.period(line.period())), "period");
        drawSummary(
                true,
                List.of(period, Nodes.paragraph(texts.of(line.component()))),
                line.clause(),
                Nodes.styled(new Label(texts.money(line.amount())), "amount"));
        if (isSelected()) {
            content.getChildren().add(new WorkingView(Explanation.of(line, texts), actions, context));
        }
    }

    private void drawFinding(Finding finding) {
        boolean unfolds = finding.working() != null || !finding.reasons().isEmpty();
        drawSummary(
                unfolds,
                List.of(Nodes.paragraph(texts.of(finding.label()))),
                finding.clause(),
                Nodes.paragraph(texts.of(finding.answer()), "amount"));
        if (isSelected()) {
            finding.reasons().forEach(reason -> content.getChildren().add(Nodes.paragraph(texts.of(reason), "reason")));
            if (finding.working() != null) {
                content.getChildren().add(new WorkingView(Explanation.of(finding.working(), texts), actions, context));
            }
        }
    }

    private void drawSummary(boolean unfolds, List<Label> labels, String clause, Label answer) {
        FontIcon arrow = new FontIcon(isSelected() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
        arrow.setVisible(unfolds);
        Label cited = Nodes.label(texts.clause(clause), Styles.TEXT_MUTED, Styles.TEXT_SMALL);

        HBox summary = Nodes.row(arrow);
        summary.getChildren().addAll(labels);
        summary.getChildren().addAll(Nodes.spacer(), cited, answer);
        content.getChildren().add(summary);
        setAccessibleText(Stream.concat(labels.stream(), Stream.of(cited, answer))
                .map(Label::getText)
                .collect(Collectors.joining(", ")));
    }
}
