package pl.tariffworkbench.ui.start;

import java.util.Optional;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Opens a sample case, or goes to the screen of a main task. */
record StartViewModel(Workbench workbench, CaseFileCommands files) {

    void go(ScreenId screen) {
        workbench.screen().set(screen);
    }

    void open(ShippedSampleCase sample) {
        if (files.mayDiscard()) {
            workbench.openCase().replace(sample.read(workbench.texts()), Optional.empty());
            go(sample.screen());
        }
    }
}
