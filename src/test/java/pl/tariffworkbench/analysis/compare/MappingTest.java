package pl.tariffworkbench.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.Fixtures.english;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.editing.TariffAreaEdits;
import pl.tariffworkbench.analysis.repricing.RepricingMappingQuestions;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;

/** The expected amounts are model-computed from the rates. */
class MappingTest {
    private static final TariffVersion OLD = Fixtures.version("wsg-2013");
    private static final String HOUSE = "'rule': 'distribution.supply', 'tariff': 'wsg-2013', 'group': 'W-3.6',"
            + " 'from': '2013-01-01', 'to': '2013-01-31', 'quantities': {'2013-01': 100}";

    @Test
    void aWithdrawnGroupIsAskedAboutAndThenPricedAsItsSuccessor() {
        List<TariffVersion> versions = Edits.shipped("gsp-2018", "gsp-2023").versions();
        String booking =
                "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 90/40 1p', 'term': 'long',"
                        + " 'from': '2018-04-15', 'to': '2019-04-14', 'packages': 1";

        PortfolioComparisonResult asked = compare(versions, booking, RepricingMapping.NONE);
        PortfolioComparisonResult mapped = compare(
                versions, booking, RepricingMapping.NONE.withSuccessor("GIM Kawerna 90/40 1p", "GIM Kawerna 1p"));

        assertThat(asked.impact().priced()).isZero();
        assertThat(asked.questions().withdrawnGroups()).containsOnlyKeys("GIM Kawerna 90/40 1p");
        // Five packages of 200 MWh at 884 zł, for twelve months.
        assertThat(mapped.impact().after().zloty()).isEqualByComparingTo("53040");
        assertThat(mapped.questions()).isEqualTo(asked.questions());
        assertThat(english(mapped.impact().assumptions()))
                .contains("group GIM Kawerna 90/40 1p is priced as GIM Kawerna 1p");
    }

    @Test
    void cubicMetresAndAreasAreAskedAboutAndThenConverted() {
        List<TariffVersion> versions =
                List.of(OLD, new TariffAreaEdits(TodaysTariffs.distribution(2025, "50.83", "5.502")).add("Gdańsk"));

        PortfolioComparisonResult asked = compare(versions, HOUSE, RepricingMapping.NONE);
        PortfolioComparisonResult mapped = compare(
                versions,
                HOUSE,
                RepricingMapping.NONE
                        .withConversionFactor(new BigDecimal("11.45"))
                        .withArea("Poznań"));

        assertThat(asked.impact().priced()).isZero();
        assertThat(asked.questions())
                .isEqualTo(new RepricingMappingQuestions(Map.of(), true, List.of("Poznań", "Gdańsk")));
        // 1 145 kWh at 5.502 gr, and 50.83 zł.
        assertThat(mapped.impact().after().zloty()).isEqualByComparingTo("113.83");
        assertThat(english(mapped.impact().assumptions())).contains("at the given 11.45 kWh/m³", "priced in Poznań");

        TrendAcrossVersions variable = mapped.history().rates().stream()
                .filter(rate -> rate.unit() == Unit.GROSZ_PER_KWH
                        && rate.values().stream().allMatch(Optional::isPresent))
                .findFirst()
                .orElseThrow();
        BigDecimal perCubicMetre = OLD.cell(Edits.address("rates/W-3.6/variable"))
                .flatMap(TariffCell::number)
                .orElseThrow();
        assertThat(variable.values().get(0).orElseThrow().times(Rational.of(new BigDecimal("0.1145"))))
                .isEqualTo(Rational.of(perCubicMetre));
    }

    @Test
    void aRenamedGroupIsComparedWithItsFormerSelfEvenThroughALaterCopy() {
        TariffVersion copy =
                new Edits("wsg-2013").set("rates/W-3.6/fixed-monthly", "100").version();
        TariffVersion renamed = copy.withTables(copy.tables().stream()
                .map(table -> table.withEachRow(row -> row.id().equals("W-3.6")
                        ? new TariffRow("W-3.A", BilingualText.verbatim("W-3.A"), row.symbol(), row.cells(), row.id())
                        : row))
                .toList());

        PortfolioComparisonResult result = compare(List.of(OLD, renamed), HOUSE, RepricingMapping.NONE);
        PortfolioComparisonResult three =
                compare(List.of(OLD, renamed, renamed.copy("later", "Later")), HOUSE, RepricingMapping.NONE);

        assertThat(english(ComparisonSummary.of(result.comparison())))
                .contains("W-3.6 → W-3.A")
                .doesNotContain("withdrawn");
        assertThat(result.questions().count()).isZero();
        assertThat(result.impact().steps())
                .extracting(step -> Fixtures.english(step.name()))
                .singleElement()
                .asString()
                .contains("W-3.A");
        assertThat(three.impact().after()).isEqualTo(result.impact().after());
        assertThat(three.history().rates())
                .allMatch(rate -> rate.values().stream().allMatch(Optional::isPresent));
    }

    private static PortfolioComparisonResult compare(
            List<TariffVersion> versions, String item, RepricingMapping mapping) {
        ComparedPortfolio items = ComparedPortfolio.of(
                BilingualText.verbatim("Case"), Case.EMPTY.withItems(List.of(Fixtures.item(item))));
        return PortfolioComparisonResult.of(
                versions, items.withMapping(mapping), Fixtures.CALCULATOR, Progress.IGNORED);
    }
}
