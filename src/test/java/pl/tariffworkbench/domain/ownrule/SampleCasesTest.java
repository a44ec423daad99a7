package pl.tariffworkbench.domain.ownrule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.cases.VersionsEmbeddedInCase;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.report.SettlementTotalsAndCounts;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.FormulaTariffs;

/** The two samples whose tariffs are written in formulas, against their published figures. */
class SampleCasesTest {

    @Test
    void theHouseholdBillIsTheRealOne() {
        Case document = FormulaTariffs.sample("household-bill");
        Calculator calculator = FormulaTariffs.calculatorOf(document);

        Outcome.Settled bill = Fixtures.settled(document.items().get(0), calculator);

        assertThat(FormulaTariffs.lines(bill))
                .containsExactly(
                        "gas 2208.85",
                        "subscription 12.80",
                        "distribution-variable 7.06",
                        "distribution-variable 498.32",
                        "distribution-fixed 101.66");
        Totals totals = SettlementTotalsAndCounts.of(document, calculator).totals();
        assertThat(List.of(totals.net(), totals.vat(), totals.gross()))
                .map(Money::toString)
                .containsExactly("2828.69", "650.60", "3479.29");
    }

    @Test
    void theEntryExitItemsAreEntsogsExamples() {
        Case document = FormulaTariffs.sample("entry-exit");

        assertThat(FormulaTariffs.calculatorOf(document).settle(document))
                .map(settlement ->
                        settlement.item().id() + " " + settlement.outcome().net())
                .containsExactly("quarter 3528.77", "month 849.32", "day 35.62", "within-day 30.82");
    }

    @Test
    void aSavedBillCarriesItsDistributorsVersionsToo() {
        Case document = FormulaTariffs.sample("household-bill");
        TariffLibrary library = VersionsEmbeddedInCase.over(Fixtures.LIBRARY, document);

        Case packed = VersionsEmbeddedInCase.packed(document.withTariffs(List.of()), AllRules.registry(), library);

        assertThat(packed.tariffs()).containsExactlyInAnyOrderElementsOf(document.tariffs());
    }

    @Test
    void theirVersionsAndTheStartingPointsHaveNoFindingInAFormula() {
        List<TariffVersion> versions = new ArrayList<>(ShippedTariffs.templates());
        versions.addAll(FormulaTariffs.sample("household-bill").tariffs());
        versions.addAll(FormulaTariffs.sample("entry-exit").tariffs());

        assertThat(versions)
                .allSatisfy(
                        version -> assertThat(FormulaTariffs.findings(version)).isEmpty());
    }

    @Test
    void anItemEditedByHandIsReadLikeABuiltInRulesItem() throws IOException, FileProblem {
        String stored = Files.readString(Path.of("src/main/resources/samples/household-bill.json"));
        String edited = stored.replace("\"2025-02-25\"", "\"25.02.2025\"")
                .replace("\"currentReading\": 805", "\"currentReading\": \"805\"");

        assertThat(edited).contains("\"25.02.2025\"", "\"805\"");
        assertThat(CaseFile.fromJson(JsonReader.parse(edited))).isEqualTo(FormulaTariffs.sample("household-bill"));
    }
}
