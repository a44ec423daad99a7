package pl.tariffworkbench.text.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import pl.tariffworkbench.analysis.whatif.ItemWithVersion;
import pl.tariffworkbench.analysis.whatif.OverridableFigures;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;

/** Describes how a scenario differs from its baseline. */
public record ScenarioText(Calculator calculator, Texts texts) {

    /** One phrase for each change: the version, the inputs, then the tariff figures. */
    public List<String> changes(WhatIfVariant variant, Item baseline) {
        Item item = variant.item();
        List<String> changes = new ArrayList<>();
        if (!Objects.equals(item.tariff(), baseline.tariff())) {
            changes.add(version(item));
        }
        ItemWithVersion.of(item, calculator).ifPresent(resolved -> {
            for (Field<?> field : resolved.rule().fields()) {
                if (!item.inputs().find(field.name()).equals(baseline.inputs().find(field.name()))) {
                    changes.add(texts.get("study.labelled", field.label(), value(field, resolved)));
                }
            }
            OverridableFigures figures = resolved.overridableFigures();
            variant.overrides().forEach(override -> changes.add(texts.of(figures.describe(override))));
        });
        return changes;
    }

    public String version(Item item) {
        String id = item.tariff();
        return id == null
                ? texts.get("study.change.inForce")
                : calculator.library().find(id).map(TariffVersion::name).orElse(id);
    }

    private String value(Field<?> field, ItemWithVersion resolved) {
        Item item = resolved.item();
        Optional<Value> value = item.inputs().find(field.name());
        if (value.isEmpty()) {
            return texts.get("study.change.leftOut");
        }
        if (!FieldValueTextConverter.fitsOneLine(field.kind())) {
            return texts.get("study.change.otherRows");
        }
        String label = texts.of(field.label());
        return InputSummary.of(item.withTariff(resolved.version().id()), calculator, texts).rows().stream()
                .filter(row -> row.label().equals(label))
                .map(row -> (row.value() + " " + row.unit()).strip())
                .findFirst()
                .orElseGet(() -> texts.value(value.get()));
    }
}
