package pl.tariffworkbench.ui.importing;

import java.util.List;
import pl.tariffworkbench.ui.controls.MenuCommand;
import pl.tariffworkbench.ui.files.CaseFiles;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The import commands. */
public final class Imports {

    private final Workbench workbench;

    public Imports(Workbench workbench, CaseFiles files) {
        this.workbench = workbench;
    }

    public List<MenuCommand> commands() {
        return List.of();
    }

    /** Asks for a file of items. */
    public void importPortfolio() {
        workbench.screen().set(ScreenId.CASE);
    }

    /** Asks for an hourly or daily series that fills the selected item. */
    public void importSeries() {
        workbench.screen().set(ScreenId.WHAT_IF);
    }
}
