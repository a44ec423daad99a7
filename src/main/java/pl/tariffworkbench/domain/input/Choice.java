package pl.tariffworkbench.domain.input;

import java.util.List;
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

    boolean isSpelt(String folded) {
        return LenientNameMatcher.fold(code).equals(folded)
                || aliases.stream().map(LenientNameMatcher::fold).anyMatch(folded::equals);
    }
}
