package pl.tariffworkbench.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.SamplePortfolio;

class RateAndBillTrendsTest {
    private static final InflationIndex PRICES =
            new InflationIndex(List.of(new BigDecimal("80"), new BigDecimal("100"), new BigDecimal("120")));
    private static final List<TariffVersion> VERSIONS = List.of(
            Fixtures.version("gsp-2018"),
            Fixtures.version("gsp-2023"),
            new Edits("gsp-2023").set("rates/GIM Kawerna 1p/packages", "1032").version());

    @Test
    void aPackageRateIsFollowedPerMwhWithItsIndexAndInRealTerms() {
        TrendAcrossVersions kawerna = history(SamplePortfolio.ITEMS).rates().get(0);

        assertThat(Fixtures.english(kawerna.name())).isEqualTo("GIM Kawerna 1p, Package per MWh");
        assertThat(shown(kawerna, TrendAcrossVersions.Measure.VALUE)).containsExactly("4.30", "4.42", "5.16");
        assertThat(shown(kawerna, TrendAcrossVersions.Measure.INDEX)).containsExactly("100.0", "102.8", "120.0");
        assertThat(shown(kawerna, TrendAcrossVersions.Measure.REAL_VALUE)).containsExactly("4.30", "3.54", "3.44");
        assertThat(shown(kawerna, TrendAcrossVersions.Measure.REAL_INDEX)).containsExactly("100.0", "82.2", "80.0");
    }

    @Test
    void aBillThatSomeVersionCannotPriceIsListedButNotInTheTotal() {
        Item kawerna = SamplePortfolio.CASE.items().get(0);
        Item withdrawn =
                Fixtures.item("'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 90/40 1p',"
                        + " 'term': 'long', 'from': '2018-04-15', 'to': '2019-04-14', 'packages': 1");

        RateAndBillTrends history = history(
                ComparedPortfolio.of(BilingualText.verbatim("Two"), Case.EMPTY.withItems(List.of(kawerna, withdrawn))));

        assertThat(history.bills())
                .extracting(RateAndBillTrends.Bill::isInTotal)
                .containsExactly(true, false);
        assertThat(shown(history.total(), TrendAcrossVersions.Measure.VALUE))
                .containsExactly("64500.00", "66300.00", "77400.00");
        assertThat(Fixtures.english(history.summary(PRICES).get(1))).contains("80.0 under Mine", "−20.0%");
    }

    private static RateAndBillTrends history(ComparedPortfolio items) {
        return PortfolioComparisonResult.of(VERSIONS, items, Fixtures.CALCULATOR, Progress.IGNORED)
                .history();
    }

    private static List<String> shown(TrendAcrossVersions trend, TrendAcrossVersions.Measure measure) {
        return IntStream.range(0, VERSIONS.size())
                .mapToObj(version ->
                        trend.shown(measure, version, PRICES).orElseThrow().toPlainString())
                .toList();
    }
}
