package pl.tariffworkbench.io.examples;

import java.util.List;
import pl.tariffworkbench.analysis.compare.ComparedItems;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.QuantityKind;
import pl.tariffworkbench.domain.ownrule.OwnRule;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.json.ShippedFile;

/** The built-in examples of each family: case files under {@code customers/}, whose ids name their descriptions. */
public final class ExampleCustomers {

    private ExampleCustomers() {}

    /** The ones for the version's family, in the version's own units. */
    public static ComparedItems under(TariffVersion version) {
        if (!version.family().hasBuiltInRules()) {
            return ofOwnRules(version);
        }
        boolean inEnergy = version.family() == Family.DISTRIBUTION
                && new DistributionTariff(Figures.of(version)).measure() == QuantityKind.ENERGY;
        // No shipped version settles in energy, so those customers take their units from the one that is compared.
        List<Item> items = inEnergy
                ? read("distribution-energy").stream()
                        .map(item -> item.withTariff(version.id()))
                        .toList()
                : read(version.family().code());
        return ComparedItems.examples(items, item -> Message.of("compare.customer." + item.id()));
    }

    /** One made-up item for each rule that the version defines. */
    private static ComparedItems ofOwnRules(TariffVersion version) {
        List<Rule> rules = OwnRule.allIn(new TariffLibrary(List.of(version)));
        List<Item> items =
                rules.stream().map(rule -> Examples.of(rule, rule.id())).toList();
        return ComparedItems.examples(
                items,
                item -> Message.of(
                        "core.itself",
                        version.formulas().rule(item.rule()).orElseThrow().title()));
    }

    private static List<Item> read(String name) {
        return ShippedFile.read("customers/" + name + ".json", CaseFile::fromJson)
                .items();
    }
}
