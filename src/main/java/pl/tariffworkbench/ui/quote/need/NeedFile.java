package pl.tariffworkbench.ui.quote.need;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.UserFile;

/** The need as it was last typed, kept in the user's folder. Its format is described in {@code docs/quoting.md}. */
final class NeedFile {

    private static final int FORMAT = 1;

    private NeedFile() {}

    static UserFile<TypedNeed> in(UserFolder folder) {
        return new UserFile<>(folder, "need.json", FORMAT, NeedFile::read, NeedFile::write);
    }

    private static TypedNeed read(JsonObject json) throws FileProblem {
        json.allowOnly("format", "tariff", "facility", "service", "byMonth", "level", "months");
        NeedTerms terms = new NeedTerms(
                json.text("tariff"), json.findText("facility"), json.constant("service", NeedTerms.Service.class));
        return new TypedNeed(terms, json.flag("byMonth"), level(json.object("level")), months(json));
    }

    private static TypedNeed.Level level(JsonObject json) throws FileProblem {
        json.allowOnly("from", "to", "volume", "injection", "withdrawal");
        json.require("from");
        json.require("to");
        return new TypedNeed.Level(
                json.findDay("from").orElseThrow(), json.findDay("to").orElseThrow(), amounts(json));
    }

    private static List<TypedNeed.MonthRow> months(JsonObject json) throws FileProblem {
        List<TypedNeed.MonthRow> months = new ArrayList<>();
        for (JsonObject row : json.objects("months")) {
            row.allowOnly("month", "volume", "injection", "withdrawal");
            months.add(new TypedNeed.MonthRow(row.text("month"), amounts(row)));
        }
        if (months.isEmpty() || months.size() > TypedNeed.MOST_MONTHS) {
            throw json.problem("months", Message.of("need.file.months", TypedNeed.MOST_MONTHS));
        }
        return months;
    }

    private static Map<Component, Value> amounts(JsonObject json) throws FileProblem {
        Map<Component, Value> amounts = new EnumMap<>(Component.class);
        for (Component kind : Capacities.KINDS) {
            Optional<Value> amount = json.entries().find(kind.code());
            if (amount.isPresent()) {
                amounts.put(kind, amount.get() instanceof Value.Text text ? text : Value.of(json.number(kind.code())));
            }
        }
        return amounts;
    }

    private static Value.Entries write(TypedNeed need) {
        TypedNeed.Level level = need.level();
        return new JsonBuilder()
                .put("tariff", need.terms().tariff())
                .put("facility", need.terms().facility().orElse(null))
                .put("service", need.terms().service().code())
                .putIfTrue("byMonth", need.byMonth())
                .put(
                        "level",
                        with(
                                level.amounts(),
                                new JsonBuilder().put("from", level.from()).put("to", level.to())))
                .putList(
                        "months",
                        need.months(),
                        row -> with(row.amounts(), new JsonBuilder().put("month", row.month())))
                .build();
    }

    private static Value with(Map<Component, Value> amounts, JsonBuilder json) {
        Capacities.KINDS.forEach(kind -> json.put(kind.code(), amounts.get(kind)));
        return json.build();
    }
}
