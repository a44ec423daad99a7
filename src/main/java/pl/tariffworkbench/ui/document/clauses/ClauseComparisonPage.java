package pl.tariffworkbench.ui.document.clauses;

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
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.analysis.document.clauses.ClauseChange;
import pl.tariffworkbench.analysis.document.clauses.ClauseComparison;
import pl.tariffworkbench.analysis.document.clauses.ClauseNumber;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.ClauseLink;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.VersionDocuments;
import pl.tariffworkbench.ui.state.Workbench;

/** The clauses that were added, removed, renumbered or reworded, and the chosen one word by word. */
public final class ClauseComparisonPage extends VBox {

    private static final int LIST_WIDTH = 320;
    private static final int LONGEST_OPENING = 70;

    private final ClauseComparisonViewModel model;
    private final ObservableValue<VersionComparison> comparison;
    private final ViewContext context;
    private final ListView<ClauseChange> list =
            NodeFactory.withId("clause-changes", NodeFactory.styled(new ListView<>(), "found-tables"));
    private final Label summary = NodeFactory.withId("clause-summary", NodeFactory.paragraph(""));
    private final HBox links = NodeFactory.row();
    private final TextFlow words =
            NodeFactory.withId("clause-words", NodeFactory.styled(new TextFlow(), "clause-words"));
    private final ScrollPane scrolling = NodeFactory.scrollingText(words);

    public ClauseComparisonPage(
            ObservableValue<VersionComparison> comparison, Workbench workbench, ViewContext context) {
        super(NodeFactory.GAP);
        this.comparison = comparison;
        this.context = context;
        model = new ClauseComparisonViewModel(workbench);
        getStylesheets().add(NodeFactory.stylesheet("document.css"));

        NodeFactory.keepWidth(list, LIST_WIDTH);
        list.setAccessibleText(context.text("document.clauses.list"));
        list.setCellFactory(view -> new Entry());
        list.getSelectionModel().selectedItemProperty().subscribe(change -> show(Optional.ofNullable(change)));
        VBox detail = NodeFactory.growing(NodeFactory.column(links, scrolling));
        detail.setMinWidth(0);
        HBox body = NodeFactory.growing(new HBox(NodeFactory.GAP, list, detail));
        body.setMinHeight(0);
        Node stopped = new CancelledCalculationBanner(
                "clause-retry", model.answer().stopped(), model.answer()::retry, context);
        getChildren().addAll(offersToAttach(), stopped, summary, body);

        context.watch(model.answer().answer(), answer -> {
            NodeFactory.showText(summary, answer.map(this::summaryOf).orElse(""));
            list.getItems()
                    .setAll(answer.map(found -> found.comparison().changes()).orElse(List.of()));
            list.getSelectionModel().selectFirst();
            NodeFactory.setShown(body, !list.getItems().isEmpty());
        });
        Runnable compare = () -> model.compare(
                comparison.getValue().before(), comparison.getValue().after());
        context.watch(comparison, changed -> compare.run());
        context.watch(model.attachments(), changed -> compare.run());
    }

    private Node offersToAttach() {
        VBox offers = NodeFactory.column();
        context.watch(model.lacking(), versions -> {
            offers.getChildren().setAll(versions.stream().map(this::offerFor).toList());
            NodeFactory.setShown(offers, !versions.isEmpty());
        });
        return offers;
    }

    private Node offerFor(TariffVersion version) {
        return NodeFactory.styled(
                NodeFactory.row(
                        NodeFactory.paragraph(context.text(
                                "document.clauses.lacking", version.name(), VersionDocuments.publicationOf(version))),
                        NodeFactory.spacer(),
                        NodeFactory.button(
                                "attach-" + version.id(),
                                context.text("document.attach"),
                                Feather.PAPERCLIP,
                                () -> model.attachTo(version))),
                "callout");
    }

    private String summaryOf(ClauseComparisonViewModel.Answer answer) {
        if (answer.obstacle().isPresent()) {
            return context.text(answer.obstacle().get());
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
            change.before()
                    .ifPresent(number ->
                            addLink("clause-before", comparison.getValue().before(), number));
            change.after()
                    .ifPresent(number ->
                            addLink("clause-after", comparison.getValue().after(), number));
            links.getChildren().addAll(NodeFactory.spacer(), legend());
            change.runs().forEach(run -> words.getChildren().add(textOf(run.text() + " ", run.edit())));
            words.setAccessibleText(change.runs().stream()
                    .map(run -> run.edit() == ClauseChange.Edit.KEPT
                            ? run.text()
                            : labelOf(run.edit()) + ": " + run.text() + ";")
                    .collect(Collectors.joining(" ")));
        });
    }

    private void addLink(String id, TariffVersion version, ClauseNumber number) {
        ClauseLink link = NodeFactory.withId(id, new ClauseLink(context).reachableByKeyboard());
        link.show(number.toString(), Optional.of(version));
        HBox named = NodeFactory.row(new Label(version.name()), link);
        named.setSpacing(6);
        links.getChildren().add(named);
    }

    private Node legend() {
        return NodeFactory.row(Stream.of(ClauseChange.Edit.DELETED, ClauseChange.Edit.INSERTED)
                .map(edit -> textOf(labelOf(edit), edit))
                .toArray(Node[]::new));
    }

    private String labelOf(ClauseChange.Edit edit) {
        return context.text(
                edit == ClauseChange.Edit.DELETED ? "document.clauses.deleted" : "document.clauses.inserted");
    }

    private static Text textOf(String text, ClauseChange.Edit edit) {
        return NodeFactory.styled(new Text(text), "clause-run", edit.code());
    }

    private final class Entry extends ListCell<ClauseChange> {

        @Override
        protected void updateItem(@Nullable ClauseChange change, boolean empty) {
            super.updateItem(change, empty);
            setPrefWidth(0);
            if (change == null || empty) {
                setGraphic(null);
                setAccessibleText(null);
                return;
            }
            String numbers = Stream.of(change.before(), change.after())
                    .flatMap(Optional::stream)
                    .distinct()
                    .map(ClauseNumber::toString)
                    .collect(Collectors.joining(" → "));
            String title = context.texts().clause(numbers) + " · "
                    + change.kinds().stream()
                            .map(kind -> context.text("document.clauses.kind." + kind.code()))
                            .collect(Collectors.joining(", "));
            VBox lines = new VBox(
                    NodeFactory.paragraph(title, Styles.TEXT_BOLD),
                    NodeFactory.hint(TextShortener.cut(change.text(), LONGEST_OPENING)));
            NodeFactory.keepWidth(lines, LIST_WIDTH - 3 * NodeFactory.GAP);
            setGraphic(new Group(lines));
            setAccessibleText(title);
        }
    }
}
