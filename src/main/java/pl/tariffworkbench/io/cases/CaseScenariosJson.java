package pl.tariffworkbench.io.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;

/** A case's {@code scenarios}: the suppositions about all its items. */
final class CaseScenariosJson {
    static final String FIELD = "scenarios";

    private CaseScenariosJson() {}

    static List<CaseScenario> read(JsonObject document) throws FileProblem {
        List<CaseScenario> scenarios = new ArrayList<>();
        for (JsonObject scenario : document.objects(FIELD)) {
            scenarios.add(scenario(scenario));
        }
        if (scenarios.size() > WhatIfStudy.MOST_SCENARIOS) {
            throw document.problem(FIELD, Message.of("portfolio.file.tooMany", WhatIfStudy.MOST_SCENARIOS));
        }
        return scenarios;
    }

    /** Null for none, which leaves the field out. */
    static @Nullable Value write(List<CaseScenario> scenarios) {
        return WhatIfStudyJson.unlessEmpty(scenarios, CaseScenariosJson::toJson);
    }

    private static CaseScenario scenario(JsonObject scenario) throws FileProblem {
        scenario.allowOnly("name", "tariff", "ratesPercent", "volumesPercent", "figures");
        return new CaseScenario(
                scenario.findText("name").orElse(""),
                scenario.findText("tariff").orElse(null),
                percent(scenario, "ratesPercent"),
                percent(scenario, "volumesPercent"),
                WhatIfStudyJson.overrides(scenario));
    }

    private static BigDecimal percent(JsonObject scenario, String name) throws FileProblem {
        BigDecimal percent = scenario.findNumber(name).orElse(BigDecimal.ZERO);
        if (percent.compareTo(CaseScenario.LEAST_PERCENT) < 0) {
            throw scenario.problem(name, Message.of("what-if.override.tooLow"));
        }
        return percent;
    }

    private static Value toJson(CaseScenario scenario) {
        return new JsonBuilder()
                .putUnlessEmpty("name", scenario.name())
                .put("tariff", scenario.tariff())
                .put("ratesPercent", unlessZero(scenario.ratesPercent()))
                .put("volumesPercent", unlessZero(scenario.volumesPercent()))
                .put("figures", WhatIfStudyJson.write(scenario.overrides()))
                .build();
    }

    private static @Nullable BigDecimal unlessZero(BigDecimal percent) {
        return percent.signum() == 0 ? null : percent;
    }
}
