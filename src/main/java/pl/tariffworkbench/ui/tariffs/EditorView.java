package pl.tariffworkbench.ui.tariffs;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.tariff.PublicationDetails;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.ui.controls.ActionMenu;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.formulas.FormulasPage;
import pl.tariffworkbench.ui.formulas.StructureCard;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The open version: its heading and commands, over either its figures with their review, or its formulas. */
final class EditorView extends BorderPane {

    private static final int MOST_REMARK_LETTERS = 240;

    private final EditorViewModel model;
    private final LibraryViewModel library;
    private final ViewContext context;
    private final TablePane table;
    private @Nullable FormulasPage formulas;

    private EditorView(EditorViewModel model, LibraryViewModel library, ExcelExchange excel, ViewContext context) {
        this.model = model;
        this.library = library;
        this.context = context;
        table = new TablePane(model, context);

        table.setMinSize(0, 0);
        ReviewPanel review = new ReviewPanel(model, this::requestFocus, context);
        StructureCard structure = new StructureCard(model.structure(), this::requestFocus, context);
        setTop(Nodes.styled(Nodes.column(heading(excel), notice(), structure), "editor-top"));

        StackPane page = Nodes.styled(new StackPane(), "editor-page");
        page.setMinSize(0, 0);
        setCenter(page);
        context.watch(model.navigation().page(), open -> {
            page.getChildren().setAll(open == EditorPage.FIGURES ? table : formulas());
            setRight(open == EditorPage.FIGURES ? review : null);
            requestFocus();
        });
    }

    /** The editor or, while the version is being published, that page. It is built afresh when the status changes. */
    static Node create(EditorViewModel model, LibraryViewModel library, ExcelExchange excel, ViewContext context) {
        StackPane holder = new StackPane() {
            @Override
            public void requestFocus() {
                getChildren().forEach(Node::requestFocus);
            }
        };
        ViewContext child = context.child();
        Runnable build = () -> {
            child.end();
            holder.getChildren()
                    .setAll(
                            model.mode().getValue() == EditorViewModel.Mode.PUBLISHING
                                    ? new PublishPage(model, child)
                                    : new EditorView(model, library, excel, child));
            holder.requestFocus();
        };
        context.watch(model.mode(), mode -> build.run());
        return holder;
    }

    @Override
    public void requestFocus() {
        (model.navigation().page().getValue() == EditorPage.FIGURES ? table : formulas()).requestFocus();
    }

    private FormulasPage formulas() {
        if (formulas == null) {
            formulas = new FormulasPage(model.formulas(), model.structure(), context);
        }
        return formulas;
    }

    private Node pages() {
        SegmentedChoice<EditorPage> pages =
                new SegmentedChoice<>(page -> "page-" + page.code(), this::titleOf, model.navigation()::showPage);
        Runnable show = () -> pages.show(
                List.of(EditorPage.values()), model.navigation().page().getValue());
        context.watch(model.navigation().page(), page -> show.run());
        context.watch(model.review(), review -> show.run());
        // Typing that cannot be taken keeps its page in view.
        pages.addEventHandler(ActionEvent.ACTION, event -> show.run());
        return pages;
    }

    private String titleOf(EditorPage page) {
        int count = model.version().getValue().formulas().formulas().size();
        return context.text(page.label()) + (page == EditorPage.FORMULAS && count > 0 ? " " + count : "");
    }

    private Runnable refocusing(Runnable action) {
        return () -> {
            action.run();
            requestFocus();
        };
    }

    private Node heading(ExcelExchange excel) {
        Label name = Nodes.withId("version-name", Nodes.styled(new Label(), Styles.TITLE_3));
        Label badge = Nodes.withId(
                "version-state", Nodes.label("", "badge", model.source().code()));
        context.watch(model.review(), review -> name.setText(review.version().name()));
        context.watch(model.unsaved().map(Optional::isPresent), modified -> {
            badge.setText(context.text(modified ? Message.of("editor.unsaved") : model.stateLabel()));
            badge.pseudoClassStateChanged(Styles.STATE_WARNING, modified || model.isOwnDraft());
        });
        MenuButton workbook = ActionMenu.named(
                "excel",
                context.text("editor.excel"),
                ActionMenu.item(context.text("editor.export"), () -> excel.export(model)),
                ActionMenu.item(context.text("editor.import"), () -> excel.readBack(model)));
        List<Node> commands = new ArrayList<>(List.of(workbook));
        if (model.isOwnDraft()) {
            commands.add(Nodes.button("save-version", context.text("shell.unsaved.save"), Feather.SAVE, model::save));
            commands.add(Nodes.button(
                    "publish-version",
                    context.text("version.publish.button"),
                    model.publishing()::begin,
                    Styles.ACCENT));
        } else {
            commands.add(Nodes.button(
                    "copy-version",
                    context.text("editor.copy"),
                    Feather.COPY,
                    () -> library.copy(model.draft()),
                    Styles.ACCENT));
        }
        context.watch(model.review(), review -> commands.forEach(button -> button.setDisable(model.isPreviewing())));

        HBox heading = Nodes.row(
                Nodes.iconButton("to-library", context.text("editor.back"), Feather.ARROW_LEFT, library::closeEditor),
                name,
                badge,
                Nodes.spacer(),
                pages(),
                Nodes.spacer(),
                undoAndRedo());
        heading.getChildren().addAll(commands);
        heading.setSpacing(6);
        return heading;
    }

    private Node undoAndRedo() {
        Button undo = Nodes.iconButton(
                "undo", context.text("shell.menu.undo"), Feather.CORNER_UP_LEFT, refocusing(model::undo));
        Button redo = Nodes.iconButton(
                "redo", context.text("shell.menu.redo"), Feather.CORNER_UP_RIGHT, refocusing(model::redo));
        context.watch(model.canUndo(), can -> undo.setDisable(!can));
        context.watch(model.canRedo(), can -> redo.setDisable(!can));
        HBox both = new HBox(undo, redo);
        Nodes.setShown(both, model.isOwnDraft());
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

    private Node previewText(VersionReview review) {
        VBox text = new VBox(
                2,
                Nodes.paragraph(context.text("editor.preview", review.changes().size()), Styles.TEXT_BOLD));
        model.proposalRemarks()
                .forEach(remark -> text.getChildren()
                        .add(Nodes.paragraph(
                                TextShortener.cut(context.text(remark), MOST_REMARK_LETTERS), Styles.TEXT_SMALL)));
        return text;
    }

    private List<Node> noticeParts(VersionReview review) {
        if (model.isPreviewing()) {
            return List.of(
                    previewText(review),
                    Nodes.spacer(),
                    Nodes.button(
                            "discard-changes",
                            context.text("editor.preview.discard"),
                            refocusing(model::discardProposal)),
                    Nodes.button(
                            "accept-changes",
                            context.text("editor.preview.accept"),
                            refocusing(model::acceptProposal),
                            Styles.ACCENT));
        }
        TariffVersion version = review.version();
        return switch (model.source()) {
            case OWN ->
                version.isDraft()
                        ? List.of()
                        : List.of(
                                Nodes.paragraph(context.text(
                                        "version.published.about",
                                        PublicationDetails.operatorName(version.operator()),
                                        version.validity().describe())),
                                Nodes.spacer(),
                                Nodes.button(
                                        "withdraw-version",
                                        context.text("version.withdraw"),
                                        model.publishing()::returnToDraft));
            case TEAM -> List.of(Nodes.paragraph(context.text("version.team.readOnly")));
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
