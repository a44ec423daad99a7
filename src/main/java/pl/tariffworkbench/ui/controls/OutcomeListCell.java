package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.Explanation;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.screen.WorkingSymbolAction;

/** Draws a row of an {@link OutcomeList}, unfolded while it is selected. Its nodes are reused from row to row. */
final class OutcomeListCell extends ListCell<Property<OutcomeListRow>> {

    private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");

    private static final double LEAST_HEIGHT = 28;

    private final Function<Item, String> describe;
    private final Texts texts;
    private final DocumentLinks documents;

    private final FontIcon arrow = new FontIcon(Feather.CHEVRON_RIGHT);
    private final Label period = styled(new Label(), "period");
    private final CitingLabel label = new CitingLabel("");
    private final ClauseLink clause;
    private final Label answer = paragraph("", "amount");
    private final CitingLabel reasons = new CitingLabel("", "reason");
    private final ObservableValue<OutcomeListRow> shown = itemProperty().flatMap(row -> row);
    private final FontIcon verdict = new FontIcon();
    private final WorkingView working;
    private final VBox content;

    private double measuredWidth = Double.NaN;
    private double measuredHeight;

    OutcomeListCell(Function<Item, String> describe, List<WorkingSymbolAction> actions, ViewContext context) {
        this.describe = describe;
        this.texts = context.texts();
        documents = context.documents();
        clause = new ClauseLink(context);
        working = new WorkingView(actions, context);
        content = styled(
                new VBox(
                        styled(row(arrow, period, label, spacer(), clause, answer), "outcome-summary"),
                        reasons,
                        working),
                "outcome");

        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        setGraphic(content);
        content.setVisible(false);
        shown.subscribe((before, row) -> {
            draw();
            layOutInPlace();
        });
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

    /** The list asks every cell for its height several times whenever one has changed, so the height is cached. */
    @Override
    protected double computePrefHeight(double width) {
        double room = width > 0 ? width : getListView().getWidth();
        if (room != measuredWidth) {
            measuredHeight = content.prefHeight(room);
            measuredWidth = room;
        }
        return measuredHeight;
    }

    @Override
    protected double computeMinHeight(double width) {
        return LEAST_HEIGHT;
    }

    @Override
    public void requestLayout() {
        measuredWidth = Double.NaN;
        super.requestLayout();
    }

    @Override
    protected void layoutChildren() {
        content.resizeRelocate(0, 0, getWidth(), getHeight());
    }

    /**
     * Lays the cell out at once if its height is unchanged. Waiting for the list's layout would apply its styles again
     * for nothing.
     */
    private void layOutInPlace() {
        if (getScene() != null && getHeight() > 0 && computePrefHeight(getWidth()) == getHeight()) {
            layout();
        }
    }

    private void draw() {
        OutcomeListRow row = shown.getValue();
        content.setVisible(row != null);
        content.pseudoClassStateChanged(HEADING, row instanceof OutcomeListRow.ItemHeading);
        label.pseudoClassStateChanged(Styles.STATE_DANGER, row instanceof OutcomeListRow.OfRefusal);

        showVerdict(
                row instanceof OutcomeListRow.OfFinding found ? found.finding().tone() : Finding.Tone.NEUTRAL);
        Optional<TariffVersion> version = row == null ? Optional.empty() : row.version();
        clause.show(row == null ? "" : row.clause(), version);
        label.citing(version, documents);
        reasons.citing(version, documents);

        if (row instanceof OutcomeListRow.ItemHeading heading) {
            Outcome outcome = heading.settlement().outcome();
            summarise(
                    "",
                    describe.apply(heading.settlement().item()),
                    outcome.lines().isEmpty() ? "" : texts.money(outcome.net()));
            unfold(List.of(), null);
        } else if (row instanceof OutcomeListRow.OfLine ofLine) {
            Line line = ofLine.line();
            summarise(texts.period(line.period()), texts.of(line.component()), texts.money(line.amount()));
            unfold(List.of(), () -> Explanation.of(line, texts));
        } else if (row instanceof OutcomeListRow.OfFinding ofFinding) {
            Finding finding = ofFinding.finding();
            Step step = finding.working();
            summarise("", texts.of(finding.label()), texts.of(finding.answer()));
            unfold(finding.reasons(), step == null ? null : () -> Explanation.of(step, texts));
        } else if (row instanceof OutcomeListRow.OfRefusal ofRefusal) {
            summarise("", texts.of(ofRefusal.refusal().message()), "");
            unfold(List.of(), null);
        } else {
            summarise("", "", "");
            unfold(List.of(), null);
        }
    }

    /** A check that was passed or failed has a sign as well as a colour. */
    private void showVerdict(Finding.Tone tone) {
        answer.pseudoClassStateChanged(Styles.STATE_DANGER, tone == Finding.Tone.BAD);
        answer.pseudoClassStateChanged(Styles.STATE_SUCCESS, tone == Finding.Tone.GOOD);
        if (tone != Finding.Tone.NEUTRAL) {
            verdict.setIconCode(tone == Finding.Tone.GOOD ? Feather.CHECK : Feather.ALERT_TRIANGLE);
        }
        answer.setGraphic(tone == Finding.Tone.NEUTRAL ? null : verdict);
    }

    private void summarise(String when, String what, String result) {
        showText(period, when);
        label.setText(what);

        showText(answer, result);
        setAccessibleText(Stream.of(when, what, clause.getText(), result)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", ")));
    }

    private void unfold(List<Message> why, @Nullable Supplier<Explanation> explanation) {
        arrow.setVisible(explanation != null || !why.isEmpty());
        arrow.setManaged(!(shown.getValue() instanceof OutcomeListRow.ItemHeading));
        arrow.setRotate(isSelected() ? 90 : 0);

        showText(reasons, isSelected() ? texts.join("\n", why) : "");
        setShown(working, isSelected() && explanation != null);
        if (isSelected() && explanation != null) {
            working.show(explanation.get());
        }
    }
}
