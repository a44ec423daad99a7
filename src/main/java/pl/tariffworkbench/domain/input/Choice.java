package pl.tariffworkbench.domain.input;

import java.util.List;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * One answer that a field allows.
 *
 * @param code its spelling in files
 * @param aliases other accepted spellings
 */
public record Choice<T>(T value, String code, Phrase label, List<String> aliases) {

    public static <T> Choice<T> of(T value, String code, Phrase label) {
        return new Choice<>(value, code, label, List.of());
    }

    /** A row of a tariff table, by its id. */
    public static Choice<String> ofRow(TariffRow row) {
        return of(row.id(), row.id(), row.title());
    }

    boolean isSpelt(String folded) {
        return LenientNameMatcher.fold(code).equals(folded)
                || aliases.stream().map(LenientNameMatcher::fold).anyMatch(folded::equals);
    }
}
