package pl.tariffworkbench.ui.document.review;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.document.LoadedDocument;
import pl.tariffworkbench.io.document.matching.DocumentImportReviewState;
import pl.tariffworkbench.io.document.matching.PrintedTableMatcher;
import pl.tariffworkbench.ui.controls.SecondaryWindowFactory;
import pl.tariffworkbench.ui.help.HelpTopic;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.VersionDocuments;
import pl.tariffworkbench.ui.state.Workbench;

/** "New version from a document": reads the file in the background, then opens the review in a window of its own. */
public record VersionFromDocumentCommand(Workbench workbench, ImportedVersionSaver saver) {

    private static final int WIDTH = 1270;
    private static final int HEIGHT = 670;
    private static final int LEAST_WIDTH = 1080;
    private static final int LEAST_HEIGHT = 580;
    private static final int LONGEST_NAME = 50;

    private record Proposal(LoadedDocument document, DocumentImportReviewState review) {}

    public void choose() {
        workbench.desktop().files().toOpen(VersionDocuments.FILE_TYPE).ifPresent(this::open);
    }

    public void open(Path file) {
        read(file, this::show);
    }

    void read(Path file, Consumer<DocumentImportReviewViewModel> whenRead) {
        ImportBaseVersions bases = ImportBaseVersions.of(workbench);
        workbench
                .jobs()
                .start(
                        VersionDocuments.reading(file),
                        progress -> propose(LoadedDocument.read(file, progress), bases, progress),
                        proposal -> whenRead.accept(new DocumentImportReviewViewModel(
                                workbench, proposal.document(), bases, proposal.review(), saver)));
    }

    private static Proposal propose(LoadedDocument document, ImportBaseVersions bases, Progress progress) {
        TariffVersion parent = PrintedTableMatcher.bestBase(bases.all(), document.parts(), bases.texts(), progress);
        String name = document.fileName().replaceFirst("(?<=.)\\.\\w+$", "").replace('_', ' ');
        DocumentImportReviewState.Base base =
                bases.startFrom(parent, name.substring(0, Math.min(LONGEST_NAME, name.length())));
        return new Proposal(document, DocumentImportReviewState.proposed(base, document.parts()));
    }

    private void show(DocumentImportReviewViewModel model) {
        Window owner = Window.getWindows().stream()
                .filter(window -> window instanceof Stage stage && stage.getOwner() == null)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(new Region(), Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight()));
        Stage stage = SecondaryWindowFactory.ownedBy(owner, scene, "tariffs.css", "document.css");
        ViewContext context = new ViewContext(workbench.texts(), workbench.desktop());
        Runnable cancel = () -> {
            if (model.mayClose()) {
                stage.close();
            }
        };

        scene.setRoot(new DocumentImportReviewView(model, cancel, stage::close, context));
        HelpTopic.DOCUMENTS.assignTo(scene);
        stage.initModality(Modality.WINDOW_MODAL);
        stage.setTitle(context.text("document.review.title"));
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.setOnCloseRequest(event -> {
            event.consume();
            cancel.run();
        });
        stage.setOnHidden(event -> {
            context.end();
            model.close();
        });
        stage.show();
        scene.getRoot().requestFocus();
    }
}
