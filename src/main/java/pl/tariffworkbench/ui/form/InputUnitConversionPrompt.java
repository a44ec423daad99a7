package pl.tariffworkbench.ui.form;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.InputUnitConversion;
import pl.tariffworkbench.domain.common.ConversionFactorField;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.state.Workbench;

/** Asks what to do with numbers whose unit changes with the version, so that they never silently mean something else. */
record InputUnitConversionPrompt(Workbench workbench) {

    /** The inputs for the new version; empty if the user would rather keep the old one. */
    Optional<Value.Entries> ask(InputUnitConversion change) {
        List<Message> changed = change.changed().stream()
                .map(field -> Message.of(
                        "version.units.field",
                        field.label(),
                        workbench.texts().unit(field.from()),
                        workbench.texts().unit(field.to())))
                .toList();
        if (changed.isEmpty()) {
            return Optional.of(change.values());
        }

        Message convert = Message.of("version.units.convert");
        Message keep = Message.of("version.units.keep");
        Message question = Message.of("version.units.question", change.after().name());
        List<Message> answers = change.isConvertible() ? List.of(convert, keep) : List.of(keep);
        return workbench
                .dialogs()
                .ask(question, Message.of("version.units.detail", changed), answers)
                .flatMap(answer -> answer.equals(keep)
                        ? Optional.of(change.values())
                        : change.knownFactor().or(() -> askFactor("")).map(change::converted));
    }

    /** Asks for the conversion factor until it is valid, or the user cancels. */
    private Optional<BigDecimal> askFactor(String suggestion) {
        Dialogs dialogs = workbench.dialogs();
        return dialogs.askText(Message.of("version.units.factor"), suggestion).flatMap(typed -> {
            Parsed<BigDecimal> factor =
                    new NumberParser(".,").parse(typed).checked(ConversionFactorField.KIND::problemWith);
            factor.problem().ifPresent(dialogs::showProblem);
            return factor.found().or(() -> askFactor(typed));
        });
    }
}
