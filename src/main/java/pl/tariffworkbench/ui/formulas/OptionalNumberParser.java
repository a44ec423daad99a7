package pl.tariffworkbench.ui.formulas;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.entry.EntryFormat;

/** Reads a non-negative number from a field that may be left blank. */
final class OptionalNumberParser {

    private OptionalNumberParser() {}

    /** Empty for a blank text. Anything but a non-negative number is refused at the given field. */
    static Optional<BigDecimal> read(String field, String typed, Texts texts) {
        if (typed.isBlank()) {
            return Optional.empty();
        }
        Parsed<BigDecimal> number = EntryFormat.NUMBER.parse(typed, texts);
        Optional<Message> problem = number.problem()
                .or(() -> number.found().flatMap(NumberFieldKind.nonNegative("", Unit.NONE)::problemWith));
        if (problem.isPresent()) {
            throw new RefusalException("", field, problem.get());
        }
        return number.found();
    }
}
