package pl.tariffworkbench.ui.tariffs;

import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;

/** The two parts of a version that the editor shows. */
enum EditorPage implements Coded {
    FIGURES,
    FORMULAS;

    Message label() {
        return Message.of("formula.page." + code());
    }
}
