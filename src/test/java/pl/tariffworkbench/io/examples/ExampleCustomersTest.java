package pl.tariffworkbench.io.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.FormulaTariffs;
import pl.tariffworkbench.testing.TodaysTariffs;

class ExampleCustomersTest {

    @Test
    void betweenTwoOfTodaysVersionsEveryCustomerIsPriced() {
        TariffVersion old = TodaysTariffs.withRate(
                TodaysTariffs.withRate(
                        TodaysTariffs.distribution(2024, "40.75", "4.411"), "W-5.1", "fixed-hourly", "0.6"),
                "W-5.1",
                "variable",
                "2.5");
        ComparedPortfolio customers = ExampleCustomers.under(old, Fixtures.CALCULATOR);

        PortfolioImpact impact = PortfolioComparisonResult.of(
                        List.of(old, old.copy("next", "Next")), customers, Fixtures.CALCULATOR, Progress.IGNORED)
                .impact();

        // The middle of 1 200 to 8 000 m³, at 11 kWh each. The groups with unknown rates have no customer.
        assertThat(customers.items())
                .extracting(item -> Fixtures.english(customers.nameOf(item)))
                .hasSize(2)
                .contains("W-3.6, 50 600 kWh a year, Poznań");
        assertThat(impact.priced()).isEqualTo(2);
    }

    @Test
    void eachDistributionGroupOfTheShippedTariffHasACustomer() {
        TariffVersion version = Fixtures.version("wsg-2013");

        assertThat(ExampleCustomers.under(version, Fixtures.CALCULATOR).items())
                .extracting(Item::id)
                .containsExactlyElementsOf(
                        version.rows("groups").stream().map(TariffRow::id).toList());
    }

    @Test
    void storageGroupsOfOnesOwnGetCustomersAndWithdrawnOnesLoseThem() {
        TariffVersion shipped = Fixtures.version("gsp-2018");
        TariffVersion own = shipped.withId("own")
                .withTables(shipped.tables().stream()
                        .map(table -> table.withEachRow(row -> shipped.table("groups")
                                        .orElseThrow()
                                        .row(row.id())
                                        .isPresent()
                                ? new TariffRow(
                                        "New " + row.id(),
                                        row.title(),
                                        row.symbol(),
                                        row.cells().entrySet().stream()
                                                .filter(cell -> !cell.getKey().equals("alias"))
                                                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                                : row))
                        .toList());

        assertThat(ExampleCustomers.under(own, Fixtures.CALCULATOR).items())
                .extracting(Item::id)
                .containsExactlyElementsOf(
                        own.rows("groups").stream().map(TariffRow::id).toList());
    }

    @Test
    void aVersionWithNoRatesYetKeepsItsCustomersForTheirReasons() {
        TariffVersion blank = TodaysTariffs.distributionTemplate();

        assertThat(ExampleCustomers.under(blank, Fixtures.CALCULATOR).items()).hasSameSizeAs(blank.rows("groups"));
    }

    @Test
    void versionsWithRulesOfTheirOwnHaveCustomersToo() {
        for (String sample : List.of("household-bill", "entry-exit")) {
            Case document = FormulaTariffs.sample(sample);
            TariffVersion version = document.tariffs().get(0);
            Calculator calculator = FormulaTariffs.calculatorOf(document);

            assertThat(ExampleCustomers.under(version, calculator).items())
                    .isNotEmpty()
                    .allMatch(item -> calculator.settle(item).outcome().net().signum() > 0);
        }
    }
}
