package pl.tariffworkbench.ui.document.review;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.document.matching.DocumentImportReviewState;
import pl.tariffworkbench.io.document.matching.DocumentImportReviewState.Status;
import pl.tariffworkbench.io.document.matching.PrintedTableMatch;
import pl.tariffworkbench.io.document.matching.SingleAreaPrintedSubtable;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Lists the printed tables, each with its target table, its page and its review status. */
final class DocumentTablesList extends ListView<Integer> {

    private static final int LONGEST_NAMES = 40;

    private final DocumentImportReviewViewModel model;
    private final ViewContext context;
    private boolean showing;

    DocumentTablesList(DocumentImportReviewViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        setId("review-tables");
        getStyleClass().add("found-tables");
        setAccessibleText(context.text("document.review.found"));
        CellFactories.draw(this, this::draw);
        context.watch(model.review(), this::show);
        getSelectionModel().selectedItemProperty().addListener((property, before, index) -> {
            if (!showing && index != null && !model.show(index)) {
                Platform.runLater(() -> show(model.review().getValue()));
            }
        });
    }

    private void show(DocumentImportReviewState review) {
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

    private void draw(ListCell<Integer> cell, int index) {
        DocumentImportReviewState review = model.review().getValue();
        if (index >= review.matches().size()) {
            return;
        }
        PrintedTableMatch match = review.matches().get(index);
        Status status = review.statusOf(index);
        String title = titleOf(match, review.base().draft());
        List<PageRegion> places = match.part().places();
        String page = places.isEmpty()
                ? context.text("document.review.typed")
                : context.text("document.onPage", places.get(0).page());
        String state = context.text("document.review.status." + status.code());

        VBox lines = new VBox(paragraph(title), hint(status == Status.TO_REVIEW ? page : page + " · " + state));
        keepWidth(lines, getPrefWidth() - 4.5 * GAP);
        cell.setGraphic(new Group(row(6, styled(new FontIcon(iconOf(status)), status.code()), lines)));
        cell.setAccessibleText(String.join(", ", title, page, state));
    }

    /** The area or the table that it fills or, if it fills none, the names of its rows. */
    private String titleOf(PrintedTableMatch match, TariffVersion draft) {
        if (match.table().isPresent()) {
            return TariffAreas.areaOf(match.table().get())
                    .orElseGet(() -> DocumentTableMatchPane.titleOf(match.table(), draft, context));
        }
        List<String> names = match.part().rows().stream()
                .map(SingleAreaPrintedSubtable.Row::name)
                .toList();
        return TextShortener.cut(String.join(", ", names), LONGEST_NAMES);
    }

    private static Ikon iconOf(Status status) {
        return switch (status) {
            case TO_REVIEW -> Feather.CIRCLE;
            case ACCEPTED -> Feather.CHECK_CIRCLE;
            case SKIPPED -> Feather.SLASH;
            case UNMATCHED -> Feather.MINUS;
        };
    }
}
