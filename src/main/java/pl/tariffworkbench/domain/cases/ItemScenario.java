package pl.tariffworkbench.domain.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.value.Value;

/**
 * One item's what-if changes to its version, inputs and figures. Everything else follows the baseline.
 *
 * @param name may be blank
 * @param tariff the id of another version; null for the baseline's
 * @param inputs the inputs that differ from the baseline's, and any other {@code operator}
 * @param without the names of the baseline's inputs that it leaves out; {@code tariff} for the versions in force
 */
public record ItemScenario(
        String name,
        @Nullable String tariff,
        Value.Entries inputs,
        List<String> without,
        List<FigureOverride> overrides) {
    public static final ItemScenario UNCHANGED = new ItemScenario("", null, Value.Entries.EMPTY, List.of(), List.of());

    public ItemScenario {
        without = List.copyOf(without);
        overrides = List.copyOf(overrides);
    }

    /** The baseline with this scenario's version and inputs. */
    public Item applyTo(Item baseline) {
        Map<String, Value> values = new LinkedHashMap<>(baseline.inputs().byName());
        without.forEach(values::remove);
        values.putAll(inputs.byName());
        Value otherOperator = values.remove(VersionRequest.OPERATOR_FIELD);
        String inherited = without.contains(Figures.TARIFF_FIELD) ? null : baseline.tariff();
        Item versioned = otherOperator instanceof Value.Text operator
                ? baseline.withVersions(VersionRequest.ofOperator(operator.text()))
                : baseline.withTariff(tariff == null ? inherited : tariff);
        return versioned.withInputs(new Value.Entries(values)).withExpect(null).withStudy(WhatIfStudy.NONE);
    }

    /** The scenario that turns the baseline into the edited item, with this one's name and overrides. */
    public ItemScenario leadingTo(Item edited, Item baseline) {
        Map<String, Value> changed = new LinkedHashMap<>(edited.inputs().byName());
        changed.entrySet()
                .removeIf(entry -> baseline.inputs().find(entry.getKey()).equals(Optional.of(entry.getValue())));

        if (edited.operator() != null && !edited.operator().equals(baseline.operator())) {
            changed.put(VersionRequest.OPERATOR_FIELD, Value.of(edited.operator()));
        }

        List<String> dropped = new ArrayList<>(baseline.inputs().byName().keySet());
        dropped.removeAll(edited.inputs().byName().keySet());
        if (edited.tariff() == null && baseline.tariff() != null) {
            dropped.add(Figures.TARIFF_FIELD);
        }
        String otherTariff = Objects.equals(edited.tariff(), baseline.tariff()) ? null : edited.tariff();
        return new ItemScenario(name, otherTariff, new Value.Entries(changed), dropped, overrides);
    }

    public ItemScenario withName(String newName) {
        return new ItemScenario(newName, tariff, inputs, without, overrides);
    }

    public ItemScenario withOverrides(List<FigureOverride> newOverrides) {
        return new ItemScenario(name, tariff, inputs, without, newOverrides);
    }
}
