package pl.tariffworkbench.ui.tariffs;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The pages of the tariff editor. */
enum TariffEditorTab implements CodedEnum {
    FIGURES,
    FORMULAS;

    Message label() {
        return Message.of("formula.page." + code());
    }
}
