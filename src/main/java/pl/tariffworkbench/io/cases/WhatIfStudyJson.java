package pl.tariffworkbench.io.cases;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;

/** Reads and writes an item's {@code whatIf}: its scenarios, its sweep and the swing of its tornado chart. */
final class WhatIfStudyJson {
    private WhatIfStudyJson() {}

    static WhatIfStudy read(JsonObject study) throws FileProblem {
        study.allowOnly("scenarios", "sweep", "swing");
        return new WhatIfStudy(
                ScenariosJson.readOfItem(study),
                study.findObject("sweep", WhatIfStudyJson::sweep).orElse(null),
                count(study, "swing", 1, WhatIfStudy.WIDEST_SWING).orElse(WhatIfStudy.NONE.swing()));
    }

    static Value write(WhatIfStudy study) {
        return new JsonBuilder()
                .putUnlessEmpty("scenarios", study.scenarios(), ScenariosJson::write)
                .put("sweep", study.sweep() == null ? null : write(study.sweep()))
                .putUnless("swing", study.swing(), WhatIfStudy.NONE.swing(), Value::of)
                .build();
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
        return switch (ScenariosJson.theOneOf(sweep, "input", "figure", "timing")) {
            case "input" -> new WhatIfVariable.Numbers(sweep.texts("input"));
            case "timing" -> sweep.constant("timing", WhatIfVariable.Timing.class);
            default -> {
                JsonObject figure = sweep.object("figure");
                figure.allowOnly("table", "row", "column");
                yield ScenariosJson.cells(figure);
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
            json.put("figure", ScenariosJson.write(cells).build());
        } else if (sweep.variable() instanceof WhatIfVariable.Timing timing) {
            json.put("timing", timing);
        }
        return json.put("from", write(sweep.from(), sweep.variable()))
                .put("to", write(sweep.to(), sweep.variable()))
                .put("points", sweep.points())
                .build();
    }

    private static @Nullable Value write(@Nullable BigDecimal end, WhatIfVariable variable) {
        if (end == null) {
            return null;
        }
        return variable == WhatIfVariable.Timing.START ? Value.of(SweepPlan.dayAt(end)) : Value.of(end);
    }

    private static Optional<Integer> count(JsonObject object, String name, int least, int most) throws FileProblem {
        Optional<BigDecimal> number = object.findNumber(name);
        Optional<Integer> count = number.flatMap(given -> WhatIfStudy.count(given, least, most));
        if (number.isPresent() && count.isEmpty()) {
            throw object.problem(name, Message.of("study.notCount", least, most));
        }
        return count;
    }
}
