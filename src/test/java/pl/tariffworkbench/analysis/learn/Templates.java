package pl.tariffworkbench.analysis.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Texts;

/** Holds shipped texts to their rule: every figure comes through a placeholder. */
public final class Templates {
    private static final Pattern PLACEHOLDER_OR_CLAUSE = Pattern.compile("\\{[^}]*}|(§|pkt)\\h[0-9.]+");

    private Templates() {}

    public static void assertNoTypedFigure(Phrase template) {
        for (Texts texts : List.of(Fixtures.POLISH, Fixtures.ENGLISH)) {
            assertThat(PLACEHOLDER_OR_CLAUSE.matcher(texts.of(template)).replaceAll(""))
                    .doesNotContainPattern("[0-9]");
        }
    }
}
