package pl.tariffworkbench.io.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.Scenario;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;

/** An item's {@code whatIf}. */
final class WhatIfStudyJson {
    private WhatIfStudyJson() {}

    static WhatIfStudy read(JsonObject study) throws FileProblem {
        study.allowOnly("scenarios", "sweep", "swing");
        List<Scenario> scenarios = new ArrayList<>();
        for (JsonObject scenario : study.objects("scenarios")) {
            scenarios.add(scenario(scenario));
        }
        if (scenarios.size() > WhatIfStudy.MOST_SCENARIOS) {
            throw study.problem("scenarios", Message.of("study.file.tooMany", WhatIfStudy.MOST_SCENARIOS));
        }
        Optional<JsonObject> sweep = study.findObject("sweep");
        return new WhatIfStudy(
                scenarios,
                sweep.isPresent() ? sweep(sweep.get()) : null,
                count(study, "swing", 1, WhatIfStudy.WIDEST_SWING).orElse(WhatIfStudy.NONE.swing()));
    }

    static Value write(WhatIfStudy study) {
        return new JsonBuilder()
                .put("scenarios", unlessEmpty(study.scenarios(), WhatIfStudyJson::write))
                .put("sweep", study.sweep() == null ? null : write(study.sweep()))
                .put("swing", study.swing() == WhatIfStudy.NONE.swing() ? null : Value.of(study.swing()))
                .build();
    }

    private static Scenario scenario(JsonObject scenario) throws FileProblem {
        scenario.allowOnly("name", "tariff", "inputs", "without", "figures");

        return new Scenario(
                scenario.findText("name").orElse(""),
                scenario.findText("tariff").orElse(null),
                scenario.findObject("inputs").map(JsonObject::entries).orElse(Value.Entries.EMPTY),
                scenario.texts("without"),
                overrides(scenario));
    }

    /** A scenario's {@code figures}. */
    static List<FigureOverride> overrides(JsonObject scenario) throws FileProblem {
        List<FigureOverride> overrides = new ArrayList<>();
        for (JsonObject override : scenario.objects("figures")) {
            overrides.add(override(override));
        }
        return overrides;
    }

    /** Null for none. */
    static @Nullable Value write(List<FigureOverride> overrides) {
        return unlessEmpty(overrides, WhatIfStudyJson::write);
    }

    private static Value write(Scenario scenario) {
        return new JsonBuilder()
                .putUnlessEmpty("name", scenario.name())
                .put("tariff", scenario.tariff())
                .put("inputs", scenario.inputs().byName().isEmpty() ? null : scenario.inputs())
                .put("without", unlessEmpty(scenario.without(), Value::of))
                .put("figures", write(scenario.overrides()))
                .build();
    }

    private static FigureOverride override(JsonObject override) throws FileProblem {
        override.allowOnly("table", "row", "column", "percent", "set", "from");
        String mode = theOneOf(override, "percent", "set");
        return new FigureOverride(
                cells(override),
                CodedEnum.find(FigureOverride.Mode.class, mode).orElseThrow(),
                override.number(mode),
                override.findDay("from").orElse(null));
    }

    private static Value write(FigureOverride override) {
        return write(override.cells())
                .put(override.mode().code(), override.amount())
                .put("from", override.from())
                .build();
    }

    private static WhatIfVariable.Cells cells(JsonObject cells) throws FileProblem {
        return new WhatIfVariable.Cells(
                cells.text("table"), cells.findText("row").orElse(null), cells.text("column"));
    }

    private static JsonBuilder write(WhatIfVariable.Cells cells) {
        return new JsonBuilder()
                .put("table", cells.table())
                .put("row", cells.row())
                .put("column", cells.column());
    }

    private static SweepPlan sweep(JsonObject sweep) throws FileProblem {
        sweep.allowOnly("input", "figure", "timing", "from", "to", "points");
        WhatIfVariable variable = variable(sweep);
        return new SweepPlan(
                variable,
                end(sweep, "from", variable).orElse(null),
                end(sweep, "to", variable).orElse(null),
                count(sweep, "points", SweepPlan.FEWEST_POINTS, SweepPlan.MOST_POINTS)
                        .orElse(SweepPlan.USUAL_POINTS));
    }

    private static WhatIfVariable variable(JsonObject sweep) throws FileProblem {
        return switch (theOneOf(sweep, "input", "figure", "timing")) {
            case "input" -> new WhatIfVariable.Numbers(sweep.texts("input"));
            case "timing" -> sweep.constant("timing", WhatIfVariable.Timing.class);
            default -> {
                JsonObject figure = sweep.object("figure");
                figure.allowOnly("table", "row", "column");
                yield cells(figure);
            }
        };
    }

    private static Optional<BigDecimal> end(JsonObject sweep, String name, WhatIfVariable variable) throws FileProblem {
        return variable == WhatIfVariable.Timing.START
                ? sweep.findDay(name).map(SweepPlan::positionOf)
                : sweep.findNumber(name);
    }

    private static Value write(SweepPlan sweep) {
        JsonBuilder json = new JsonBuilder();
        if (sweep.variable() instanceof WhatIfVariable.Numbers numbers) {
            json.putList("input", numbers.path(), Value::of);
        } else if (sweep.variable() instanceof WhatIfVariable.Cells cells) {
            json.put("figure", write(cells).build());
        } else if (sweep.variable() instanceof WhatIfVariable.Timing timing) {
            json.put("timing", timing.code());
        }
        return json.put("from", write(sweep.from(), sweep.variable()))
                .put("to", write(sweep.to(), sweep.variable()))
                .put("points", Value.of(sweep.points()))
                .build();
    }

    private static @Nullable Value write(@Nullable BigDecimal end, WhatIfVariable variable) {
        if (end == null) {
            return null;
        }
        return variable == WhatIfVariable.Timing.START ? Value.of(SweepPlan.dayAt(end)) : Value.of(end);
    }

    private static String theOneOf(JsonObject object, String... names) throws FileProblem {
        List<String> given = Arrays.stream(names)
                .filter(object.entries().byName()::containsKey)
                .toList();
        if (given.size() != 1) {
            throw object.problem(
                    given.isEmpty() ? names[0] : given.get(1), Message.of("study.file.oneOf", List.of(names)));
        }
        return given.get(0);
    }

    private static Optional<Integer> count(JsonObject object, String name, int least, int most) throws FileProblem {
        Optional<BigDecimal> number = object.findNumber(name);
        Optional<Integer> count = number.flatMap(given -> WhatIfStudy.count(given, least, most));
        if (number.isPresent() && count.isEmpty()) {
            throw object.problem(name, Message.of("study.notCount", least, most));
        }
        return count;
    }

    static <T> @Nullable Value unlessEmpty(List<T> members, Function<T, Value> toValue) {
        return members.isEmpty() ? null : Value.of(members.stream().map(toValue).toList());
    }
}
