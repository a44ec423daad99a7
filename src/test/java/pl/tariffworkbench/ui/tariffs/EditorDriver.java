package pl.tariffworkbench.ui.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.Workbench;

/** The editor with no window, over a user's folder. A second driver over the same folder is a second window. */
final class EditorDriver {

    final ScriptedUser user = new ScriptedUser();
    final Workbench workbench;
    final TariffLibraryViewModel library;

    EditorDriver(Path folder) {
        workbench = Workbenches.windowless(folder, user);
        library = new TariffLibraryViewModel(workbench);
    }

    /** Opens a new version called Mine, with the id {@code my-mine}. */
    void copy(String id) {
        user.willAnswer("Mine");
        library.copy(Fixtures.version(id));
    }

    void open(String id, TariffLibraryEntry.Source source) {
        library.open(library.entries().getValue().stream()
                .filter(entry -> entry.version().id().equals(id) && entry.source() == source)
                .findFirst()
                .orElseThrow());
    }

    TariffEditorViewModel editor() {
        return library.editor().getValue().orElseThrow();
    }

    TariffTableCommands at(String table, String row, String column) {
        editor().navigation().goTo(new TariffCellAddress(table, row, column));
        return new TariffTableCommands(editor());
    }

    void type(String table, String row, String column, String text) {
        at(table, row, column);
        editor().grid().type(text);
        assertThat(editor().grid().commit()).isTrue();
    }

    TariffCell cell(String table, String row, String column) {
        return editor().draft().cell(new TariffCellAddress(table, row, column)).orElseThrow();
    }

    List<TariffCheckFinding> findings() {
        return editor().review().getValue().findings();
    }

    List<String> warnings() {
        return workbench.warnings().unread().stream().map(Fixtures::english).toList();
    }
}
