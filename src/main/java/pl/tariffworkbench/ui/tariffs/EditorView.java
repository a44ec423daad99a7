package pl.tariffworkbench.ui.tariffs;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.ActionMenu;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The open version: its heading and commands, the table in view, and the review beside them. */
final class EditorView extends BorderPane {

    private final EditorViewModel model;
    private final LibraryViewModel library;
    private final ViewContext context;
    private final TablePane table;

    EditorView(EditorViewModel model, LibraryViewModel library, ExcelExchange excel, ViewContext context) {
        this.model = model;
        this.library = library;
        this.context = context;
        table = new TablePane(model, context);
        VBox page = Nodes.styled(Nodes.column(heading(excel), notice(), Nodes.growing(table)), "page");
        page.setMinSize(0, 0);
        setCenter(page);
        setRight(new ReviewPanel(model, table::requestFocus, context));
    }

    @Override
    public void requestFocus() {
        table.requestFocus();
    }

    private Node heading(ExcelExchange excel) {
        Label name = Nodes.withId("version-name", Nodes.styled(new Label(), Styles.TITLE_3));
        Label badge = Nodes.withId(
                "version-state", Nodes.label("", "badge", model.source().code()));
        context.watch(model.review(), review -> name.setText(review.version().name()));
        context.watch(model.unsaved().map(Optional::isPresent), modified -> {
            badge.setText(context.text(
                    modified ? Message.of("editor.unsaved") : model.source().label()));
            badge.pseudoClassStateChanged(Styles.STATE_WARNING, modified);
        });
        MenuButton workbook = ActionMenu.named(
                "excel",
                context.text("editor.excel"),
                ActionMenu.item(context.text("editor.export"), () -> excel.export(model)),
                ActionMenu.item(context.text("editor.import"), () -> excel.readBack(model)));
        Button primary = model.source() == LibraryEntry.Source.OWN
                ? Nodes.button(
                        "save-version", context.text("shell.unsaved.save"), Feather.SAVE, model::save, Styles.ACCENT)
                : Nodes.button(
                        "copy-version",
                        context.text("editor.copy"),
                        Feather.COPY,
                        () -> library.copy(model.draft()),
                        Styles.ACCENT);
        context.watch(
                model.review(),
                review -> Stream.of(workbook, primary).forEach(button -> button.setDisable(model.isPreviewing())));
        return Nodes.row(
                Nodes.iconButton("to-library", context.text("editor.back"), Feather.ARROW_LEFT, library::closeEditor),
                name,
                badge,
                Nodes.spacer(),
                undoAndRedo(),
                workbook,
                primary);
    }

    private Node undoAndRedo() {
        Button undo = Nodes.iconButton(
                "undo", context.text("shell.menu.undo"), Feather.CORNER_UP_LEFT, table.refocusing(model::undo));
        Button redo = Nodes.iconButton(
                "redo", context.text("shell.menu.redo"), Feather.CORNER_UP_RIGHT, table.refocusing(model::redo));
        context.watch(model.canUndo(), can -> undo.setDisable(!can));
        context.watch(model.canRedo(), can -> redo.setDisable(!can));
        HBox both = new HBox(undo, redo);
        Nodes.setShown(both, model.source() == LibraryEntry.Source.OWN);
        return both;
    }

    /** Says why the figures cannot be edited, and what can be done instead. */
    private Node notice() {
        HBox notice = Nodes.withId("editor-notice", Nodes.styled(Nodes.row(), "editor-notice"));
        context.watch(model.review(), review -> {
            notice.getChildren().setAll(noticeParts(review));
            Nodes.setShown(notice, !notice.getChildren().isEmpty());
        });
        return notice;
    }

    private List<Node> noticeParts(VersionReview review) {
        if (model.isPreviewing()) {
            return List.of(
                    Nodes.paragraph(
                            context.text("editor.preview", review.changes().size())),
                    Nodes.spacer(),
                    Nodes.button(
                            "discard-changes",
                            context.text("editor.preview.discard"),
                            table.refocusing(model::discardProposal)),
                    Nodes.button(
                            "accept-changes",
                            context.text("editor.preview.accept"),
                            table.refocusing(model::acceptProposal),
                            Styles.ACCENT));
        }
        TariffVersion version = review.version();
        return switch (model.source()) {
            case OWN -> List.of();
            case SHIPPED -> List.of(Nodes.paragraph(context.text("editor.readOnly")));
            case CARRIED ->
                List.of(
                        Nodes.paragraph(context.text("editor.carried")),
                        Nodes.spacer(),
                        library.hasOwn(version)
                                ? Nodes.button(
                                        "update-case",
                                        context.text("editor.update"),
                                        () -> library.useOwnInCase(version))
                                : Nodes.button(
                                        "keep-version", context.text("editor.keep"), () -> library.add(version)));
        };
    }
}
