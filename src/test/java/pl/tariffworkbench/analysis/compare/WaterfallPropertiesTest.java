package pl.tariffworkbench.analysis.compare;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.examples.ExampleCustomers;
import pl.tariffworkbench.io.json.JsonWriter;
import pl.tariffworkbench.io.report.JsonComparisonReport;
import pl.tariffworkbench.testing.Fixtures;

/** Random edits of every family, sensible and absurd, over the worked cases of every rule. */
class WaterfallPropertiesTest {

    private static final List<Item> ITEMS = Fixtures.workedCases().stream()
            .flatMap(document -> document.items().stream())
            .toList();
    private static final List<String> FACTORS = List.of("1.05", "0.97", "1.3333", "2", "0.5", "0", "-1");

    @Property(seed = "20230616", tries = 12, shrinking = ShrinkingMode.OFF)
    void theStepsAddUpToTheChangeToTheGrosz(@ForAll long seed) {
        for (String id : List.of("gsp-2018", "gsp-2023", "sgt-2016", "wsg-2013", "cmc-2013")) {
            PortfolioComparisonResult result = PortfolioComparisonResult.of(
                    List.of(
                            Fixtures.version(id),
                            edited(id, new Random(seed), 6).version()),
                    ComparedPortfolio.of(BilingualText.verbatim("Case"), Case.EMPTY.withItems(ITEMS)),
                    Fixtures.CALCULATOR,
                    Progress.IGNORED);
            PortfolioImpact impact = result.impact();

            assertThat(Money.sum(impact.steps(), WaterfallStep::amount)).as(id).isEqualTo(impact.change());
            assertThat(impact.items()).hasSameSizeAs(ITEMS);
            assertThat(JsonWriter.document(
                            new JsonComparisonReport(Fixtures.POLISH).write(result, InflationIndex.NONE)))
                    .doesNotContain("{0");
        }
    }

    /** Pricing only around the likely figures must give what pricing on every level gives. */
    @Property(seed = "20180413", tries = 5, shrinking = ShrinkingMode.OFF)
    void eachStepIsWhatChangingThatFigureAloneAdds(@ForAll long seed) {
        for (String id : List.of("gsp-2018", "sgt-2016", "wsg-2013", "cmc-2013")) {
            Edits edits = new Edits(id);
            List<Item> items =
                    ExampleCustomers.under(edits.version(), Fixtures.CALCULATOR).items();
            List<String> expected = new ArrayList<>();
            Random random = new Random(seed);
            BigDecimal soFar = net(items, edits.version());
            for (FigureChange figure : numbersOf(id)) {
                if (figure.address().table().matches("rates|.*coefficients|quality-factors")
                        && random.nextInt(3) == 0) {
                    edits.set(
                            figure.address(), valueOf(figure).multiply(BigDecimal.valueOf(80 + random.nextInt(50), 2)));
                    BigDecimal next = net(items, edits.version());
                    if (next.compareTo(soFar) != 0) {
                        expected.add(Fixtures.english(figure.name()) + next.subtract(soFar));
                    }
                    soFar = next;
                }
            }

            assertThat(impact(edits.againstParent(), items).steps().stream()
                            .filter(step -> step.amount().signum() != 0)
                            .map(step -> Fixtures.english(step.name()) + step.amount()))
                    .containsExactlyElementsOf(expected);
        }
    }

    /** Changes about one number in so many, and drops one row. */
    private static Edits edited(String id, Random random, int oneIn) {
        Edits edits = new Edits(id);
        for (FigureChange figure : numbersOf(id)) {
            // Nearly every item needs the hour of the gas day, and none would be left to price.
            if (random.nextInt(oneIn) == 0 && !figure.address().row().equals("gas-day-start")) {
                edits.set(
                        figure.address(),
                        valueOf(figure).multiply(new BigDecimal(FACTORS.get(random.nextInt(FACTORS.size())))));
            }
        }
        List<TariffTable> open =
                edits.version().tables().stream().filter(TariffTable::openRows).toList();
        return edits.rows(open.get(random.nextInt(open.size())).id(), rows -> rows.remove(random.nextInt(rows.size())));
    }

    private static List<FigureChange> numbersOf(String id) {
        return Edits.shipped(id, id).figures().stream()
                .filter(figure -> figure.nominal().isPresent())
                .toList();
    }

    private static BigDecimal valueOf(FigureChange figure) {
        return requireNonNull(figure.before()).number().orElseThrow();
    }

    private static BigDecimal net(List<Item> items, TariffVersion version) {
        return Fixtures.CALCULATOR
                .withLibrary(Fixtures.LIBRARY.with(version))
                .totals(Case.EMPTY.withItems(items.stream()
                        .map(item -> item.withTariff(version.id()))
                        .toList()))
                .net()
                .zloty();
    }

    private static PortfolioImpact impact(VersionComparison comparison, List<Item> items) {
        return PortfolioComparisonResult.of(
                        comparison.versions(),
                        ComparedPortfolio.of(BilingualText.verbatim("Case"), Case.EMPTY.withItems(items)),
                        Fixtures.CALCULATOR,
                        Progress.IGNORED)
                .impact();
    }
}
