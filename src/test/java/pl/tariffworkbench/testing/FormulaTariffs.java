package pl.tariffworkbench.testing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.analysis.checks.TariffChecks;
import pl.tariffworkbench.analysis.editing.NewFigureOrColumnDetails;
import pl.tariffworkbench.analysis.editing.OwnTableAndColumnEdits;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.VersionsEmbeddedInCase;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.json.ShippedJsonFile;
import pl.tariffworkbench.io.tariff.ShippedTariffs;

/** Versions with formulas, and short ways to read what they give. */
public final class FormulaTariffs {

    private FormulaTariffs() {}

    public static Case sample(String name) {
        return ShippedJsonFile.read("samples/" + name + ".json", CaseFile::fromJson);
    }

    public static Calculator calculatorOf(Case document) {
        return Fixtures.CALCULATOR.withLibrary(VersionsEmbeddedInCase.over(Fixtures.LIBRARY, document));
    }

    /** Each line's code and amount, as in {@code gas 2208.85}. */
    public static List<String> lines(Outcome outcome) {
        return outcome.lines().stream()
                .map(line -> line.componentCode() + " " + line.amount())
                .toList();
    }

    /** What the checks say of the version's formulas, in English. */
    public static List<String> findings(TariffVersion version) {
        return TariffChecks.run(version, Fixtures.LIBRARY).stream()
                .filter(finding -> finding.check() == TariffCheckFinding.Check.FORMULA
                        || finding.check() == TariffCheckFinding.Check.FORMULA_DOUBT)
                .map(finding -> Fixtures.english(finding.problem()))
                .toList();
    }

    /** A draft with the id {@code mine}, with the figures of a shipped version as printed. */
    public static TariffVersion draftOf(String shippedId) {
        return Fixtures.version(shippedId)
                .withId("mine")
                .withName("Mine")
                .withPublication(VersionOperatorAndStatus.DRAFT);
    }

    /** A starting point, as a draft with the id {@code mine}. */
    public static TariffVersion template(Family family) {
        return ShippedTariffs.templates().stream()
                .filter(template -> template.family() == family)
                .findFirst()
                .orElseThrow()
                .withId("mine")
                .withName("Mine");
    }

    public static TariffVersion withFigure(TariffVersion version, String symbol, String value, Unit unit) {
        NewFigureOrColumnDetails figure = new NewFigureOrColumnDetails(
                BilingualText.verbatim("Rate " + symbol), symbol, TariffColumn.Type.NUMBER, unit, "");
        return new OwnTableAndColumnEdits(version)
                .addFigure(figure, Optional.of(new BigDecimal(value)))
                .version();
    }

    public static TariffVersion withNumber(
            TariffVersion version, String table, String row, String column, String value) {
        TariffCellAddress address = new TariffCellAddress(table, row, column);
        return version.withCell(address, version.cell(address).orElseThrow().edited(Value.of(new BigDecimal(value))));
    }

    public static TariffVersion with(TariffVersion version, FormulaDefinition... formulas) {
        TariffVersion result = version;
        for (FormulaDefinition formula : formulas) {
            result = result.withFormulas(result.formulas().with(formula));
        }
        return result;
    }

    /** A monthly charge with the id {@code levy}. */
    public static FormulaDefinition levy(String rule, String formula) {
        return FormulaDefinition.charge("levy", rule, BilingualText.verbatim("Levy"), formula);
    }

    public static Calculator calculatorWith(TariffVersion... versions) {
        TariffLibrary library = Fixtures.LIBRARY;
        for (TariffVersion version : versions) {
            library = library.withOwn(version);
        }
        return Fixtures.CALCULATOR.withLibrary(library);
    }
}
