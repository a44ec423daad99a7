package pl.tariffworkbench.ui.document.clauses;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrollingText;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.analysis.document.clauses.ClauseChange;
import pl.tariffworkbench.analysis.document.clauses.ClauseChange.Edit;
import pl.tariffworkbench.analysis.document.clauses.ClauseComparison;
import pl.tariffworkbench.analysis.document.clauses.ClauseNumber;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.controls.ClauseLink;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.VersionDocuments;
import pl.tariffworkbench.ui.state.Workbench;

/** Lists the clauses that were added, removed, renumbered or reworded, and shows the selected one's diff by word. */
public final class ClauseComparisonPage extends VBox {

    private static final int LIST_WIDTH = 320;
    private static final int LONGEST_OPENING = 70;

    private final ClauseComparisonViewModel model;
    private final ObservableValue<VersionComparison> comparison;
    private final ViewContext context;
    private final ListView<ClauseChange> list = withId("clause-changes", styled(new ListView<>(), "found-tables"));
    private final Label summary = withId("clause-summary", paragraph(""));
    private final HBox links = row();
    private final TextFlow words = withId("clause-words", styled(new TextFlow(), "clause-words"));
    private final ScrollPane scrolling = scrollingText(words);

    public ClauseComparisonPage(
            ObservableValue<VersionComparison> comparison, Workbench workbench, ViewContext context) {
        super(GAP);
        this.comparison = comparison;
        this.context = context;
        model = new ClauseComparisonViewModel(workbench);
        getStylesheets().add(stylesheet("document.css"));

        keepWidth(list, LIST_WIDTH);
        list.setAccessibleText(context.text("document.clauses.list"));
        CellFactories.draw(list, this::drawEntry);
        list.getSelectionModel().selectedItemProperty().subscribe(change -> show(Optional.ofNullable(change)));
        VBox detail = growing(column(links, scrolling));
        detail.setMinWidth(0);
        HBox body = growing(new HBox(GAP, list, detail));
        body.setMinHeight(0);
        Node stopped = new CancelledCalculationBanner(
                "clause-retry", model.answer().stopped(), model.answer()::retry, context);
        getChildren().addAll(offersToAttach(), stopped, summary, body);

        context.watch(model.answer().answer(), answer -> {
            showText(summary, answer.map(this::summaryOf).orElse(""));
            list.getItems()
                    .setAll(answer.map(found -> found.comparison().changes()).orElse(List.of()));
            list.getSelectionModel().selectFirst();
            setShown(body, !list.getItems().isEmpty());
        });
        context.watchAll(
                List.of(comparison, model.attachments()),
                () -> model.compare(
                        comparison.getValue().before(), comparison.getValue().after()));
    }

    private Node offersToAttach() {
        VBox offers = column();
        context.watch(model.withoutDocument(), versions -> {
            offers.getChildren().setAll(versions.stream().map(this::offerFor).toList());
            setShown(offers, !versions.isEmpty());
        });
        return offers;
    }

    private Node offerFor(TariffVersion version) {
        String lacking =
                context.text("document.clauses.lacking", version.name(), VersionDocuments.publicationOf(version));
        Node attach = button(
                "attach-" + version.id(),
                context.text("document.attach"),
                Feather.PAPERCLIP,
                () -> model.attachTo(version));
        return styled(row(paragraph(lacking), spacer(), attach), "callout");
    }

    private String summaryOf(ClauseComparisonViewModel.Answer answer) {
        if (answer.problem().isPresent()) {
            return context.text(answer.problem().get());
        }
        ClauseComparison found = answer.comparison();
        String counts = context.text(
                "document.clauses.counts",
                found.count(ClauseChange.Kind.ADDED),
                found.count(ClauseChange.Kind.REMOVED),
                found.count(ClauseChange.Kind.RENUMBERED),
                found.count(ClauseChange.Kind.REWORDED),
                found.unchanged());
        return counts
                + (found.isPartial() ? " " + context.text("document.clauses.partial") : "")
                + (found.ignoresPolishLetters() ? " " + context.text("document.clauses.lostLetters") : "");
    }

    private void show(Optional<ClauseChange> chosen) {
        links.getChildren().clear();
        words.getChildren().clear();
        scrolling.setVvalue(0);
        chosen.ifPresent(change -> {
            VersionComparison versions = comparison.getValue();
            change.before().ifPresent(number -> addLink("clause-before", versions.before(), number));
            change.after().ifPresent(number -> addLink("clause-after", versions.after(), number));
            links.getChildren().addAll(spacer(), legend());
            change.runs().forEach(run -> words.getChildren().add(textOf(run.text() + " ", run.edit())));
            words.setAccessibleText(change.runs().stream()
                    .map(run -> run.edit() == Edit.KEPT ? run.text() : labelOf(run.edit()) + ": " + run.text() + ";")
                    .collect(Collectors.joining(" ")));
        });
    }

    private void addLink(String id, TariffVersion version, ClauseNumber number) {
        ClauseLink link = withId(id, new ClauseLink(context).reachableByKeyboard());
        link.show(number.toString(), Optional.of(version));
        links.getChildren().add(row(6, new Label(version.name()), link));
    }

    private Node legend() {
        return row(textOf(labelOf(Edit.DELETED), Edit.DELETED), textOf(labelOf(Edit.INSERTED), Edit.INSERTED));
    }

    private String labelOf(Edit edit) {
        return context.text(edit == Edit.DELETED ? "document.clauses.deleted" : "document.clauses.inserted");
    }

    private static Text textOf(String text, Edit edit) {
        return styled(new Text(text), "clause-run", edit.code());
    }

    private void drawEntry(ListCell<ClauseChange> cell, ClauseChange change) {
        String numbers = Stream.of(change.before(), change.after())
                .flatMap(Optional::stream)
                .distinct()
                .map(ClauseNumber::toString)
                .collect(Collectors.joining(" → "));
        String kinds = change.kinds().stream()
                .map(kind -> context.text("document.clauses.kind." + kind.code()))
                .collect(Collectors.joining(", "));
        String title = context.texts().clause(numbers) + " · " + kinds;
        VBox lines =
                new VBox(paragraph(title, Styles.TEXT_BOLD), hint(TextShortener.cut(change.text(), LONGEST_OPENING)));
        keepWidth(lines, LIST_WIDTH - 3 * GAP);
        cell.setGraphic(new Group(lines));
        cell.setAccessibleText(title);
    }
}
