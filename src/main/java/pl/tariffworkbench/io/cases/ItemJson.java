package pl.tariffworkbench.io.cases;

import java.util.Optional;
import pl.tariffworkbench.domain.cases.ExpectedResult;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;

/** An item as JSON. Its rule's inputs stand beside its own fields, and are judged only when it is settled. */
public final class ItemJson {

    private ItemJson() {}

    /** An item with no id is known by its position, counted from 1. */
    public static Item read(JsonObject item, int position) throws FileProblem {
        Optional<JsonObject> expect = item.findObject("expect");
        Optional<JsonObject> study = item.findObject("whatIf");
        String rule = item.findText("rule").orElse("");
        Value.Entries inputs = item.entries().without("id", "rule", "tariff", "operator", "vat", "expect", "whatIf");
        return new Item(
                id(item, position),
                rule,
                item.findText("tariff").orElse(null),
                HandEditedInputNormaliser.normalise(rule, inputs),
                expect.isPresent() ? expectation(expect.get()) : null,
                study.isPresent() ? WhatIfStudyJson.read(study.get()) : WhatIfStudy.NONE,
                item.findText("operator").orElse(null),
                item.findNumber("vat").orElse(null));
    }

    public static Value.Entries write(Item item) {
        return new JsonBuilder()
                .put("id", item.id())
                .put("rule", item.rule())
                .put("tariff", item.tariff())
                .put("operator", item.operator())
                .put("vat", item.vat())
                .putAll(item.inputs())
                .put("expect", item.expect() == null ? null : write(item.expect()))
                .put("whatIf", item.study().equals(WhatIfStudy.NONE) ? null : WhatIfStudyJson.write(item.study()))
                .build();
    }

    private static String id(JsonObject item, int position) throws FileProblem {
        if (item.entries().find("id").filter(Value.Numeric.class::isInstance).isPresent()) {
            return item.number("id").toPlainString();
        }
        return item.findText("id").orElse(String.valueOf(position));
    }

    private static ExpectedResult expectation(JsonObject expect) throws FileProblem {
        expect.allowOnly("net", "results", "refused");
        return new ExpectedResult(
                expect.findNumber("net").orElse(null),
                expect.findObject("results").map(JsonObject::entries).orElse(Value.Entries.EMPTY),
                expect.flag("refused"));
    }

    private static Value write(ExpectedResult expect) {
        return new JsonBuilder()
                .put("net", expect.net())
                .put("results", expect.results().byName().isEmpty() ? null : expect.results())
                .putIfTrue("refused", expect.refused())
                .build();
    }
}
