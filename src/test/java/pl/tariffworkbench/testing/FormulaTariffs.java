package pl.tariffworkbench.testing;

import java.util.List;
import pl.tariffworkbench.analysis.checks.TariffChecks;
import pl.tariffworkbench.analysis.checks.TariffFinding;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.CarriedVersions;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.json.ShippedFile;

/** Versions with formulas, and short ways to read what they give. */
public final class FormulaTariffs {

    private FormulaTariffs() {}

    public static Case sample(String name) {
        return ShippedFile.read("samples/" + name + ".json", CaseFile::fromJson);
    }

    public static Calculator calculatorOf(Case document) {
        return Fixtures.CALCULATOR.withLibrary(CarriedVersions.over(Fixtures.LIBRARY, document));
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
                .filter(finding -> finding.check() == TariffFinding.Check.FORMULA
                        || finding.check() == TariffFinding.Check.FORMULA_DOUBT)
                .map(finding -> Fixtures.english(finding.problem()))
                .toList();
    }
}
