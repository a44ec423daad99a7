package pl.tariffworkbench.domain.tariff;

import java.util.List;
import java.util.Set;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A column of a tariff table.
 *
 * @param unit the unit of its cells, unless a cell names its own
 * @param symbol what formulas call its figures; may be empty
 * @param choices the texts that its cells may hold; empty if any will do
 */
public record TariffColumn(String id, BilingualText title, Type type, Unit unit, String symbol, List<String> choices)
        implements HasId {
    private static final Set<String> CODES = Set.of(
            "firm",
            "interruptible",
            "package",
            "flexible",
            "unbundled",
            "standard",
            "ninety-forty",
            "reverse",
            "entry",
            "exit",
            "small",
            "large",
            "prepaid",
            "regasification",
            "high-methane",
            "nitrogen-rich",
            "diaphragm",
            "diaphragm-pulse",
            "rotary-or-turbine",
            "working-days-before",
            "working-days-after",
            "days-after");

    public enum Type implements CodedEnum {
        NUMBER,
        TEXT,
        FLAG;
    }

    public TariffColumn {
        choices = List.copyOf(choices);
    }

    /** A choice in words, where it is one of the codes that the rules know; otherwise as it is written. */
    public static Phrase choiceLabel(String choice) {
        return CODES.contains(choice) ? Message.of("library.choice." + choice) : BilingualText.verbatim(choice);
    }

    public TariffColumn withUnit(Unit newUnit) {
        return new TariffColumn(id, title, type, newUnit, symbol, choices);
    }
}
