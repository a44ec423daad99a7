package pl.tariffworkbench.ui.tariffs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.excel.tariff.TariffWorkbookEditsImporter;
import pl.tariffworkbench.io.excel.tariff.TariffWorkbookWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.state.Workbench;

/** Exports the open version to Excel, and imports an edited workbook as a proposal. */
record VersionExcelExchange(Workbench workbench, TariffLibraryViewModel library, TariffEditorViewModel editor) {

    void export() {
        if (!editor.grid().commit()) {
            return;
        }
        TariffVersion version = editor.draft();
        Texts texts = workbench.texts();
        Desktop desktop = workbench.desktop();
        desktop.export(
                FileType.WORKBOOK,
                version.name(),
                (target, progress) -> TariffWorkbookWriter.write(version, texts, target));
    }

    /** Imports a workbook. A read-only version is copied first, and the changes are proposed for the copy. */
    void readBack() {
        if (editor.grid().commit()) {
            workbench.desktop().files().toOpen(FileType.WORKBOOK).ifPresent(this::read);
        }
    }

    /**
     * Marks unchanged figures as carried over. The workbook was applied to the parent, so they still have its
     * provenance.
     */
    private TariffTable carriedOverUnlessChanged(TariffTable table) {
        String parent = editor.draft().name();
        return table.withEachCell(
                cell -> cell.provenance() == FigureProvenance.EDITED ? cell : cell.carriedOverFrom(parent));
    }

    private void read(Path file) {
        TariffVersion version = editor.draft();
        TariffCellEdits edits = editor.cellEdits();
        Texts texts = workbench.texts();
        Message opening = Message.of("shell.status.opening", String.valueOf(file.getFileName()));
        workbench
                .jobs()
                .start(opening, progress -> TariffWorkbookEditsImporter.read(file, version, edits, texts), read -> {
                    if (!library.editor().getValue().equals(Optional.of(editor))) {
                        return;
                    }
                    if (editor.draft().equals(version)) {
                        propose(read);
                    } else {
                        // The draft was edited during the read, so read again to keep those edits.
                        read(file);
                    }
                });
    }

    private void propose(TariffVersion read) {
        if (VersionChange.between(editor.draft(), read).isEmpty()) {
            workbench.dialogs().showInformation(Message.of("editor.import"), Message.of("editor.import.same"));
        } else if (editor.isOwnDraft()) {
            editor.propose(read, List.of());
        } else if (library.copy(editor.draft())) {
            TariffEditorViewModel copy = library.editor().getValue().orElseThrow();
            TariffVersion proposed = copy.draft().withEachTable(read.tables(), this::carriedOverUnlessChanged);
            copy.propose(proposed, List.of());
        }
    }
}
