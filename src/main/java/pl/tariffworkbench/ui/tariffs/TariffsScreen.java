package pl.tariffworkbench.ui.tariffs;

import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;

import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import pl.tariffworkbench.ui.document.review.VersionFromDocumentCommand;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.state.Recoverable;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.UndoTarget;
import pl.tariffworkbench.ui.state.Workbench;

/** The library of tariff versions, and their editor. */
public final class TariffsScreen implements Screen {

    private final TariffLibraryViewModel library;
    private final VersionFromDocumentCommand fromDocument;

    public TariffsScreen(Workbench workbench) {
        this.library = new TariffLibraryViewModel(workbench);
        this.fromDocument = new VersionFromDocumentCommand(workbench, library::nameAndOpen);
        new UnsavedVersionReminder(workbench, library.unsaved()).start();
        workbench.screen().subscribe((before, now) -> {
            if (now == ScreenId.TARIFFS || now == ScreenId.QUOTE) {
                workbench.versions().reloadTeam();
            }
            // Do not reload while an editor is open: saving would then overwrite another window's changes without
            // asking.
            if (now == ScreenId.TARIFFS && library.editor().getValue().isEmpty()) {
                workbench.versions().reload();
            }
        });
    }

    /** Adds the version in a file to the library, or makes one from a publication. */
    public void open(Path file) {
        if (FileType.PUBLICATION.matches(file)) {
            fromDocument.open(file);
        } else {
            library.addFromFile(file);
        }
    }

    @Override
    public Node createView(ViewContext context) {
        StackPane page = new StackPane();
        page.getStylesheets().add(stylesheet("tariffs.css"));
        context.rebuildOn(library.editor(), (open, child) -> {
            if (open.isPresent()) {
                showEditor(page, open.get(), child);
            } else {
                show(page, new TariffLibraryView(library, fromDocument::choose, child));
            }
        });
        return page;
    }

    private void showEditor(StackPane page, TariffEditorViewModel editor, ViewContext context) {
        context.rebuildOn(editor.mode(), (mode, child) -> {
            boolean publishing = mode == TariffEditorViewModel.Mode.PUBLISHING;
            show(page, publishing ? new PublishPage(editor, child) : new TariffEditorView(editor, library, child));
        });
    }

    private static void show(StackPane page, Node view) {
        page.getChildren().setAll(view);
        view.requestFocus();
    }

    @Override
    public Optional<UndoTarget> undoTarget() {
        return library.editor().getValue().map(UndoTarget.class::cast);
    }

    @Override
    public boolean saveOwnWork() {
        Optional<TariffEditorViewModel> own =
                library.editor().getValue().filter(editor -> editor.source() == TariffLibraryEntry.Source.OWN);
        own.ifPresent(TariffEditorViewModel::save);
        return own.isPresent();
    }

    @Override
    public Optional<Recoverable<?>> recoverable() {
        return Optional.of(library.recoverable());
    }

    @Override
    public boolean mayClose() {
        return library.mayClose();
    }
}
