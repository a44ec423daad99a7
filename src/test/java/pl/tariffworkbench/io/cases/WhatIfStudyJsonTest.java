package pl.tariffworkbench.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.testing.Fixtures;

class WhatIfStudyJsonTest {
    private static final Path STORED = Path.of("src/test/resources/formats/case-1-what-if.json");

    @Test
    void aStoredStudyOpensAndIsSavedAsItWas() throws FileProblem {
        Case document = CaseFile.read(STORED);

        assertThat(document.items().get(0).study().scenarios()).hasSize(3);
        assertThat(CaseFile.toJson(document)).isEqualTo(JsonReader.parse(TextFile.read(STORED)));
    }

    @Test
    void scenariosDoNotCountInTheTotals() throws FileProblem {
        Case document = CaseFile.read(STORED);
        Case plain = document.withItems(document.items().stream()
                .map(item -> item.withStudy(WhatIfStudy.NONE))
                .toList());

        assertThat(Fixtures.CALCULATOR.totals(document).net().zloty())
                .isPositive()
                .isEqualTo(Fixtures.CALCULATOR.totals(plain).net().zloty());
    }

    @Test
    void noRuleHasAFieldOfTheSameName() {
        assertThat(Fixtures.CALCULATOR.rules().rules())
                .flatExtracting(Rule::fields)
                .extracting(Field::name)
                .doesNotContain("whatIf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'scenario': []                                                                      | Did you mean
            'scenarios': [{}, {}, {}, {}]                                                       | at most 3
            'scenarios': [{'figures': [{'table': 't', 'column': 'c'}]}]                         | figures[1].percent
            'scenarios': [{'figures': [{'table': 't', 'column': 'c', 'set': 1, 'percent': 1}]}] | exactly one of
            'sweep': {'timing': 'start', 'from': 5}                                             | sweep.from
            'sweep': {'input': ['packages'], 'points': 1000000}                                 | from 2 to 1 000
            'swing': 0                                                                          | from 1 to 100
            """)
    void aMistakeIsNamed(String study, String message) {
        Value json = Fixtures.json("{'items': [{'rule': 'deadline', 'whatIf': {" + study + "}}]}");

        FileProblem problem = catchThrowableOfType(FileProblem.class, () -> CaseFile.fromJson(json));

        assertThat(Fixtures.english(problem.reason())).contains("items[1].whatIf", message);
    }
}
