package pl.tariffworkbench.ui.document.review;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.io.document.matching.DocumentReviewState;
import pl.tariffworkbench.io.document.matching.PrintedTableMatch;
import pl.tariffworkbench.io.document.matching.PrintedTablePart;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The tables that were found, each with what it fills, its page and its status. */
final class DocumentTablesList extends ListView<Integer> {

    private static final int LONGEST_NAMES = 40;

    private final DocumentReviewViewModel model;
    private final ViewContext context;
    private boolean showing;

    DocumentTablesList(DocumentReviewViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        setId("review-tables");
        getStyleClass().add("found-tables");
        setAccessibleText(context.text("document.review.found"));
        setCellFactory(list -> new Entry());
        context.watch(model.review(), this::show);
        getSelectionModel().selectedItemProperty().addListener((property, before, index) -> {
            if (!showing && index != null && !model.show(index)) {
                Platform.runLater(() -> show(model.review().getValue()));
            }
        });
    }

    private void show(DocumentReviewState review) {
        showing = true;
        if (getItems().size() != review.matches().size()) {
            getItems()
                    .setAll(IntStream.range(0, review.matches().size()).boxed().toList());
        }
        if (getSelectionModel().getSelectedIndex() != review.current()) {
            getSelectionModel().select(review.current());
            scrollTo(Math.max(0, review.current() - 3));
        }
        refresh();
        showing = false;
    }

    private final class Entry extends ListCell<Integer> {

        @Override
        protected void updateItem(@Nullable Integer index, boolean empty) {
            super.updateItem(index, empty);
            setPrefWidth(0);
            DocumentReviewState review = model.review().getValue();
            if (index == null || empty || index >= review.matches().size()) {
                setGraphic(null);
                setAccessibleText(null);
                return;
            }
            PrintedTableMatch match = review.matches().get(index);
            DocumentReviewState.Status status = review.statusOf(index);
            String title = match.table().isPresent()
                    ? match.table()
                            .flatMap(TariffAreas::areaOf)
                            .orElseGet(() -> DocumentTableMatchPane.titleOf(
                                    match.table(), review.base().draft(), context))
                    : TextShortener.cut(
                            match.part().rows().stream()
                                    .map(PrintedTablePart.Row::name)
                                    .collect(Collectors.joining(", ")),
                            LONGEST_NAMES);
            String page = match.part().places().stream()
                    .findFirst()
                    .map(place -> context.text("document.onPage", place.page()))
                    .orElse(context.text("document.review.typed"));
            String state = context.text("document.review.status." + status.code());
            String detail = status == DocumentReviewState.Status.TO_REVIEW ? page : page + " · " + state;

            VBox lines = new VBox(paragraph(title), hint(detail));
            keepWidth(lines, DocumentTablesList.this.getPrefWidth() - 4.5 * GAP);
            HBox row = row(styled(new FontIcon(iconOf(status)), status.code()), lines);
            row.setSpacing(6);
            setGraphic(new Group(row));
            setAccessibleText(String.join(", ", title, page, state));
        }

        private static Ikon iconOf(DocumentReviewState.Status status) {
            return switch (status) {
                case TO_REVIEW -> Feather.CIRCLE;
                case ACCEPTED -> Feather.CHECK_CIRCLE;
                case SKIPPED -> Feather.SLASH;
                case UNMATCHED -> Feather.MINUS;
            };
        }
    }
}
