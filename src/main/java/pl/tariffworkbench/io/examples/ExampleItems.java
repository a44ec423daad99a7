package pl.tariffworkbench.io.examples;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.analysis.whatif.ExampleItemDateUpdater;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.ownrule.OwnRule;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.OwnRuleAndFormulaDefinitions;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.cases.ItemJson;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.ShippedJsonFile;

/**
 * One sensible item for each rule: the file {@code examples/<rule id>.json} among the resources, or one made up from the
 * inputs of a version's own rule.
 */
public final class ExampleItems {

    private static final String IN_ENERGY = "-energy";

    private ExampleItems() {}

    /** The rule's example, under an id of the caller's choosing. */
    public static Item of(Rule rule, String id) {
        return rule instanceof OwnRule own
                ? OwnRuleExample.of(own, id)
                : read(rule.id()).withId(id);
    }

    /**
     * The example under the newest published version, if one is in force. A rule may have a second example, for
     * versions that bill in kWh.
     */
    public static Item current(Rule rule, String id, Calculator calculator, LocalDate today) {
        if (rule instanceof OwnRule own) {
            return OwnRuleExample.of(own, id, calculator, today);
        }
        List<Item> examples = new ArrayList<>(List.of(of(rule, id)));
        if (ExampleItems.class.getResource("/" + fileOf(rule.id() + IN_ENERGY)) != null) {
            examples.add(read(rule.id() + IN_ENERGY).withId(id));
        }
        return ExampleItemDateUpdater.of(examples, calculator, today);
    }

    /** The example under one version, which the calculator must have. It may be a draft. */
    public static Item under(TariffVersion version, Rule rule, Calculator calculator, LocalDate today) {
        if (rule instanceof OwnRule) {
            return OwnRuleExample.under(
                    version, rule, rule.id(), YearMonth.from(today).plusMonths(1));
        }
        // Examples move to the newest published version in force, so this one is made the only such version.
        TariffVersion inForce = version.withFormulas(OwnRuleAndFormulaDefinitions.NONE)
                .withPublication(version.publication().withStatus(VersionOperatorAndStatus.Status.PUBLISHED))
                .withValidity(new Validity(today.withDayOfMonth(1).plusMonths(1), null, FigureProvenance.EDITED, null));
        List<TariffVersion> shipped = calculator.library().versions().stream()
                .filter(other -> calculator.library().isShipped(other.id()))
                .toList();
        return current(rule, rule.id(), calculator.withLibrary(new TariffLibrary(shipped).withOwn(inForce)), today)
                .withTariff(version.id());
    }

    /** Inputs that hold only the first and the last day. */
    static Value.Entries periodOf(DayRange days) {
        return Value.Entries.EMPTY
                .with(ServicePeriodFields.FROM.name(), Value.of(days.from()))
                .with(ServicePeriodFields.TO.name(), Value.of(days.to()));
    }

    private static Item read(String name) {
        return ShippedJsonFile.read(fileOf(name), json -> ItemJson.read(JsonObject.document(json, CaseFile.FORMAT), 1));
    }

    private static String fileOf(String name) {
        return "examples/" + name + ".json";
    }
}
