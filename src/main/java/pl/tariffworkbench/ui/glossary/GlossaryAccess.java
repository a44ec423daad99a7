package pl.tariffworkbench.ui.glossary;

import java.util.List;
import pl.tariffworkbench.ui.controls.MenuCommand;
import pl.tariffworkbench.ui.controls.SymbolAction;
import pl.tariffworkbench.ui.state.Workbench;

/** The ways into the glossary. */
public record GlossaryAccess(Workbench workbench) {

    public List<MenuCommand> commands() {
        return List.of();
    }

    /** Offered beside the symbols of every explanation. */
    public List<SymbolAction> symbolActions() {
        return List.of();
    }
}
