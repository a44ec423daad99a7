package pl.tariffworkbench.ui.tariffs;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.shrinkable;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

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
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.formulas.FormulasPage;
import pl.tariffworkbench.ui.formulas.TableStructureFormView;
import pl.tariffworkbench.ui.screen.Lazy;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The tariff editor: a toolbar above either the figures with their review panel, or the formulas. */
final class TariffEditorView extends BorderPane {

    private static final int MOST_REMARK_LETTERS = 240;

    private final TariffEditorViewModel model;
    private final TariffLibraryViewModel library;
    private final ViewContext context;
    private final TariffTablePane table;
    private final Lazy<FormulasPage> formulas;

    TariffEditorView(TariffEditorViewModel model, TariffLibraryViewModel library, ViewContext context) {
        this.model = model;
        this.library = library;
        this.context = context;
        table = shrinkable(new TariffTablePane(model, context));
        formulas = new Lazy<>(() -> new FormulasPage(model.formulas(), model.structure(), context));

        VersionReviewPanel review = new VersionReviewPanel(model, this::requestFocus, context);
        TableStructureFormView structure = new TableStructureFormView(model.structure(), this::requestFocus, context);
        setTop(styled(column(heading(), notice(), structure), "editor-top"));

        StackPane page = shrinkable(styled(new StackPane(), "editor-page"));
        setCenter(page);
        context.watch(model.navigation().page(), open -> {
            page.getChildren().setAll(open == TariffEditorTab.FIGURES ? table : formulas.get());
            setRight(open == TariffEditorTab.FIGURES ? review : null);
            requestFocus();
        });
    }

    @Override
    public void requestFocus() {
        (model.navigation().page().getValue() == TariffEditorTab.FIGURES ? table : formulas.get()).requestFocus();
    }

    private Node pages() {
        SegmentedChoice<TariffEditorTab> pages =
                new SegmentedChoice<>(page -> "page-" + page.code(), this::titleOf, model.navigation()::showPage);
        Runnable show = () -> pages.show(
                List.of(TariffEditorTab.values()), model.navigation().page().getValue());
        context.watchAll(List.of(model.navigation().page(), model.review()), show);
        // If the open cell's text was refused, the page did not change, so reset the buttons.
        pages.addEventHandler(ActionEvent.ACTION, event -> show.run());
        return pages;
    }

    private String titleOf(TariffEditorTab page) {
        int count = model.current().formulas().formulas().size();
        return context.text(page.label()) + (page == TariffEditorTab.FORMULAS && count > 0 ? " " + count : "");
    }

    private Node heading() {
        Label name = withId("version-name", styled(new Label(), Styles.TITLE_3));
        Label badge = withId("version-state", label("", "badge", model.source().code()));
        context.watch(model.review(), review -> name.setText(review.version().name()));
        context.watch(model.unsaved().map(Optional::isPresent), modified -> {
            badge.setText(context.text(modified ? Message.of("editor.unsaved") : model.stateLabel()));
            badge.pseudoClassStateChanged(Styles.STATE_WARNING, modified || model.isOwnDraft());
        });
        VersionExcelExchange excel = new VersionExcelExchange(model.workbench(), library, model);
        MenuButton workbook = MenuButtonFactory.named(
                "excel",
                context.text("editor.excel"),
                MenuButtonFactory.item(context.text("editor.export"), excel::export),
                MenuButtonFactory.item(context.text("editor.import"), excel::readBack));
        List<Node> commands = new ArrayList<>(List.of(workbook));
        if (model.isOwnDraft()) {
            commands.add(button("save-version", context.text("shell.unsaved.save"), Feather.SAVE, model::save));
            String publish = context.text("version.publish.button");
            commands.add(button("publish-version", publish, model.publishing()::begin, Styles.ACCENT));
        } else {
            Runnable copy = () -> library.copy(model.draft());
            commands.add(button("copy-version", context.text("editor.copy"), Feather.COPY, copy, Styles.ACCENT));
        }
        context.watch(model.review(), review -> commands.forEach(button -> button.setDisable(model.isPreviewing())));

        Button back = iconButton("to-library", context.text("editor.back"), Feather.ARROW_LEFT, library::closeEditor);
        HBox heading = row(6, back, name, badge, spacer(), pages(), spacer(), undoAndRedo());
        heading.getChildren().addAll(commands);
        return heading;
    }

    private Node undoAndRedo() {
        Button undo = iconButton(
                "undo", context.text("shell.menu.undo"), Feather.CORNER_UP_LEFT, Focus.returningTo(this, model::undo));
        Button redo = iconButton(
                "redo", context.text("shell.menu.redo"), Feather.CORNER_UP_RIGHT, Focus.returningTo(this, model::redo));
        context.watch(model.canUndo(), can -> undo.setDisable(!can));
        context.watch(model.canRedo(), can -> redo.setDisable(!can));
        HBox both = new HBox(undo, redo);
        setShown(both, model.isOwnDraft());
        return both;
    }

    /** The banner that says why the figures cannot be edited, with the commands that apply instead. */
    private Node notice() {
        HBox notice = withId("editor-notice", styled(row(), "editor-notice"));
        context.watch(model.review(), review -> {
            notice.getChildren().setAll(noticeParts(review));
            setShown(notice, !notice.getChildren().isEmpty());
        });
        return notice;
    }

    private Node previewText(VersionFindingsAndChanges review) {
        VBox text = new VBox(
                2, paragraph(context.text("editor.preview", review.changes().size()), Styles.TEXT_BOLD));
        for (Message remark : model.proposalRemarks()) {
            String shortened = TextShortener.cut(context.text(remark), MOST_REMARK_LETTERS);
            text.getChildren().add(paragraph(shortened, Styles.TEXT_SMALL));
        }
        return text;
    }

    private List<Node> noticeParts(VersionFindingsAndChanges review) {
        if (model.isPreviewing()) {
            Runnable discard = Focus.returningTo(this, model::discardProposal);
            Runnable accept = Focus.returningTo(this, model::acceptProposal);
            return List.of(
                    previewText(review),
                    spacer(),
                    button("discard-changes", context.text("editor.preview.discard"), discard),
                    button("accept-changes", context.text("editor.preview.accept"), accept, Styles.ACCENT));
        }
        TariffVersion version = review.version();
        return switch (model.source()) {
            case OWN -> version.isDraft() ? List.of() : publishedNotice(version);
            case TEAM -> List.of(paragraph(context.text("version.team.readOnly")));
            case SHIPPED -> List.of(paragraph(context.text("editor.readOnly")));
            case CARRIED -> carriedNotice(version);
        };
    }

    private List<Node> publishedNotice(TariffVersion version) {
        String operator = VersionOperatorAndStatus.operatorName(version.operator());
        String about = context.text(
                "version.published.about", operator, version.validity().describe());
        Button withdraw =
                button("withdraw-version", context.text("version.withdraw"), model.publishing()::returnToDraft);
        return List.of(paragraph(about), spacer(), withdraw);
    }

    private List<Node> carriedNotice(TariffVersion version) {
        Button action = library.hasOwn(version)
                ? button("update-case", context.text("editor.update"), () -> library.useOwnInCase(version))
                : button("keep-version", context.text("editor.keep"), () -> library.add(version));
        return List.of(paragraph(context.text("editor.carried")), spacer(), action);
    }
}
