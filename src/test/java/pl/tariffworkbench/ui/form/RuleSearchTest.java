package pl.tariffworkbench.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Texts;

class RuleSearchTest {

    @Test
    void listsEveryRuleUnderOneHeadingForItsFamily() {
        List<RuleSearch.Match> all = RuleSearch.find(AllRules.registry(), "", Fixtures.ENGLISH);

        assertThat(all).hasSameSizeAs(AllRules.registry().rules());
        assertThat(all.stream().filter(RuleSearch.Match::firstOfFamily).map(match -> Fixtures.english(match.family())))
                .containsExactly("Storage", "Transit", "Distribution and LNG", "Network code", "Several tariffs");
    }

    @Test
    void putsTheBestTitleFirstAndNeedsNoPolishLetters() {
        assertThat(first("deadline", Fixtures.ENGLISH)).isEqualTo("deadline");
        assertThat(first("OPLATA dystrybucje", Fixtures.POLISH)).isEqualTo("distribution.supply");
    }

    private static String first(String typed, Texts texts) {
        return RuleSearch.find(AllRules.registry(), typed, texts).get(0).rule().id();
    }
}
