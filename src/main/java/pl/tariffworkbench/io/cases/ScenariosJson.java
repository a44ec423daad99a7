package pl.tariffworkbench.io.cases;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;

/** Reads and writes the {@code scenarios} of a whole case, and those of one item's {@code whatIf}. */
final class ScenariosJson {

    private static final String FIELD = "scenarios";

    private ScenariosJson() {}

    static List<CaseScenario> readOfCase(JsonObject document) throws FileProblem {
        return read(document, ScenariosJson::caseScenario, "portfolio.file.tooMany");
    }

    static List<ItemScenario> readOfItem(JsonObject study) throws FileProblem {
        return read(study, ScenariosJson::itemScenario, "study.file.tooMany");
    }

    static Value write(CaseScenario scenario) {
        return new JsonBuilder()
                .putUnlessEmpty("name", scenario.name())
                .put("tariff", scenario.tariff())
                .putUnlessZero("ratesPercent", scenario.ratesPercent())
                .putUnlessZero("volumesPercent", scenario.volumesPercent())
                .putUnlessEmpty("figures", scenario.overrides(), ScenariosJson::write)
                .build();
    }

    static Value write(ItemScenario scenario) {
        return new JsonBuilder()
                .putUnlessEmpty("name", scenario.name())
                .put("tariff", scenario.tariff())
                .putUnlessEmpty("inputs", scenario.inputs())
                .putUnlessEmpty("without", scenario.without(), Value::of)
                .putUnlessEmpty("figures", scenario.overrides(), ScenariosJson::write)
                .build();
    }

    static WhatIfVariable.Cells cells(JsonObject cells) throws FileProblem {
        return new WhatIfVariable.Cells(
                cells.text("table"), cells.findText("row").orElse(null), cells.text("column"));
    }

    static JsonBuilder write(WhatIfVariable.Cells cells) {
        return new JsonBuilder()
                .put("table", cells.table())
                .put("row", cells.row())
                .put("column", cells.column());
    }

    /** Which of the fields the object has. It must have exactly one. */
    static String theOneOf(JsonObject object, String... names) throws FileProblem {
        List<String> given = Arrays.stream(names).filter(object::has).toList();
        if (given.size() != 1) {
            throw object.problem(
                    given.isEmpty() ? names[0] : given.get(1), Message.of("study.file.oneOf", List.of(names)));
        }
        return given.get(0);
    }

    private static <T> List<T> read(JsonObject holder, JsonObject.Reader<T> reader, String tooManyKey)
            throws FileProblem {
        List<T> scenarios = holder.objects(FIELD, reader);
        if (scenarios.size() > WhatIfStudy.MOST_SCENARIOS) {
            throw holder.problem(FIELD, Message.of(tooManyKey, WhatIfStudy.MOST_SCENARIOS));
        }
        return scenarios;
    }

    private static CaseScenario caseScenario(JsonObject scenario) throws FileProblem {
        scenario.allowOnly("name", "tariff", "ratesPercent", "volumesPercent", "figures");
        return new CaseScenario(
                scenario.textOrEmpty("name"),
                scenario.findText("tariff").orElse(null),
                percent(scenario, "ratesPercent"),
                percent(scenario, "volumesPercent"),
                scenario.objects("figures", ScenariosJson::override));
    }

    private static ItemScenario itemScenario(JsonObject scenario) throws FileProblem {
        scenario.allowOnly("name", "tariff", "inputs", "without", "figures");
        return new ItemScenario(
                scenario.textOrEmpty("name"),
                scenario.findText("tariff").orElse(null),
                scenario.entriesOf("inputs"),
                scenario.texts("without"),
                scenario.objects("figures", ScenariosJson::override));
    }

    private static BigDecimal percent(JsonObject scenario, String name) throws FileProblem {
        BigDecimal percent = scenario.findNumber(name).orElse(BigDecimal.ZERO);
        if (percent.compareTo(CaseScenario.LEAST_PERCENT) < 0) {
            throw scenario.problem(name, Message.of("what-if.override.tooLow"));
        }
        return percent;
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
}
