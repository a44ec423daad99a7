package pl.tariffworkbench.ui.tariffs;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.RuleInputOrFormulaAddress;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.KeyActions;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The tabs beside the table: findings, figures to fill in, changes, and the version's details. */
final class VersionReviewPanel extends TabPane {

    private static final double WIDTH = 340;

    /** One row of a list. Choosing it goes to its cell or its formula or, if it has neither, to the details tab. */
    private record LinkRow(
            Phrase heading,
            Phrase text,
            @Nullable TariffCellAddress cell,
            @Nullable RuleInputOrFormulaAddress place) {}

    private final TariffEditorViewModel model;
    private final Runnable focusPage;
    private final ViewContext context;
    private final Tab details;

    VersionReviewPanel(TariffEditorViewModel model, Runnable focusPage, ViewContext context) {
        this.model = model;
        this.focusPage = focusPage;
        this.context = context;
        getStyleClass().addAll("review", Styles.DENSE);
        keepWidth(this, WIDTH);
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        details = new Tab(context.text("editor.tab.details"), scrolling(new VersionDetailsForm(model, context)));
        details.setId("tab-details");
        Tab findings = list(
                "findings",
                VersionReviewPanel::findings,
                review -> Message.of(review.findings().isEmpty() ? "editor.findings.none" : "editor.findings.some"));
        Tab toFillIn = list(
                "open",
                VersionReviewPanel::toFillIn,
                review -> Message.of(review.toFillIn().isEmpty() ? "editor.open.none" : "editor.open.some"));
        Tab changes = list("changes", VersionReviewPanel::changes, VersionReviewPanel::aboutChanges);
        getTabs().addAll(findings, toFillIn, changes, details);
        context.watch(model.review().map(VersionFindingsAndChanges::against), against -> {
            if (against != VersionFindingsAndChanges.Against.PARENT) {
                getSelectionModel().select(changes);
            }
        });
    }

    private Tab list(
            String name,
            Function<VersionFindingsAndChanges, List<LinkRow>> rows,
            Function<VersionFindingsAndChanges, Message> about) {
        ListView<LinkRow> list = withId(name, growing(new ListView<>()));
        CellFactories.draw(list, this::draw);
        list.setAccessibleText(context.text("editor.tab." + name));
        Focus.selectFirstOnArrival(list, list.getSelectionModel());
        list.setOnMouseClicked(event -> follow(list));
        KeyActions.onPress(list, KeyCode.ENTER, () -> follow(list));
        Label caption = withId(name + "-caption", styled(hint(""), "caption"));
        Tab tab = new Tab("", new VBox(caption, list));
        tab.setId("tab-" + name);
        context.watch(model.review(), review -> {
            List<LinkRow> items = rows.apply(review);
            if (!items.equals(list.getItems())) {
                list.getItems().setAll(items);
            }
            setShown(list, !items.isEmpty());
            caption.setText(context.text(about.apply(review)));
            tab.setText(context.text("editor.tab." + name) + (items.isEmpty() ? "" : " " + items.size()));
        });
        return tab;
    }

    private void follow(ListView<LinkRow> list) {
        LinkRow row = list.getSelectionModel().getSelectedItem();
        if (row == null) {
            return;
        }
        if (row.cell() != null) {
            model.navigation().goTo(row.cell());
            focusPage.run();
        } else if (row.place() != null) {
            model.navigation().goTo(row.place());
            focusPage.run();
        } else {
            getSelectionModel().select(details);
        }
    }

    private static List<LinkRow> findings(VersionFindingsAndChanges review) {
        return review.findings().stream()
                .map(finding -> {
                    Phrase heading = finding.cell() == null
                            ? BilingualText.verbatim(review.version().name())
                            : review.version().describe(finding.cell());
                    return new LinkRow(heading, finding.problem(), finding.cell(), finding.place());
                })
                .toList();
    }

    private static List<LinkRow> toFillIn(VersionFindingsAndChanges review) {
        return review.toFillIn().stream()
                .map(address -> {
                    TariffCell cell = review.version().cell(address).orElseThrow();
                    Message provenance = cell.provenance().label();
                    Message state = cell.value() == null
                            ? provenance
                            : Message.of(
                                    "editor.open.unconfirmed", provenance, VersionChange.figure(Optional.of(cell)));
                    return new LinkRow(review.version().describe(address), state, address, null);
                })
                .toList();
    }

    private static List<LinkRow> changes(VersionFindingsAndChanges review) {
        return review.changes().stream()
                .map(change ->
                        new LinkRow(BilingualText.verbatim(""), change.description(), change.cell(), change.place()))
                .toList();
    }

    private static Message aboutChanges(VersionFindingsAndChanges review) {
        String key = "editor.changes."
                + (review.changes().isEmpty() ? "none" : review.against().code());
        return review.baseline()
                .map(baseline -> Message.of(key, baseline.name()))
                .orElse(Message.of("editor.changes.noParent"));
    }

    private void draw(ListCell<LinkRow> cell, LinkRow row) {
        Label heading = paragraph("", Styles.TEXT_BOLD, Styles.TEXT_SMALL);
        showText(heading, context.text(row.heading()));
        Label text = paragraph(context.text(row.text()), Styles.TEXT_SMALL);
        Stream.of(heading, text).forEach(label -> keepWidth(label, WIDTH - 44));
        cell.setGraphic(new VBox(2, heading, text));
        cell.setAccessibleText(heading.getText() + " " + text.getText());
    }
}
