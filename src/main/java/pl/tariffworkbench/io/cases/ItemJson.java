package pl.tariffworkbench.io.cases;

import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.domain.cases.ExpectedOutcome;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;

/** Reads and writes an item. Its rule's inputs stand beside its own fields, and are checked only when it is settled. */
public final class ItemJson {

    private ItemJson() {}

    /** The {@code items} of a case or of an offer's option. */
    static List<Item> readAll(JsonObject holder) throws FileProblem {
        List<Item> items = new ArrayList<>();
        for (JsonObject item : holder.objects("items")) {
            items.add(read(item, items.size() + 1));
        }
        return items;
    }

    /** An item with no id is known by its position, counted from 1. */
    public static Item read(JsonObject item, int position) throws FileProblem {
        String rule = item.textOrEmpty("rule");
        Value.Entries inputs = item.entries().without("id", "rule", "tariff", "operator", "vat", "expect", "whatIf");
        return new Item(
                id(item, position),
                rule,
                item.findText("tariff").orElse(null),
                HandEditedInputNormalizer.normalise(rule, inputs),
                item.findObject("expect", ItemJson::expectation).orElse(null),
                item.findObject("whatIf", WhatIfStudyJson::read).orElse(WhatIfStudy.NONE),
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
                .putUnless("whatIf", item.study(), WhatIfStudy.NONE, WhatIfStudyJson::write)
                .build();
    }

    private static String id(JsonObject item, int position) throws FileProblem {
        if (item.entries().number("id").isPresent()) {
            return item.number("id").toPlainString();
        }
        return item.findText("id").orElse(String.valueOf(position));
    }

    private static ExpectedOutcome expectation(JsonObject expect) throws FileProblem {
        expect.allowOnly("net", "results", "refused");
        return new ExpectedOutcome(
                expect.findNumber("net").orElse(null), expect.entriesOf("results"), expect.flag("refused"));
    }

    private static Value write(ExpectedOutcome expect) {
        return new JsonBuilder()
                .put("net", expect.net())
                .putUnlessEmpty("results", expect.results())
                .putIfTrue("refused", expect.refused())
                .build();
    }
}
