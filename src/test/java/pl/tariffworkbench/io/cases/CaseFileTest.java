package pl.tariffworkbench.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.testing.Fixtures;

class CaseFileTest {

    @TempDir
    Path folder;

    @Test
    void opensFormatOne() throws FileProblem {
        Case document = CaseFile.read(Path.of("src/test/resources/formats/case-1.json"));

        assertThat(document.customer()).isEqualTo("Ciepłownia");
        assertThat(document.vat()).isEqualTo(new Vat(new BigDecimal("8"), Vat.Basis.LINE));
        assertThat(Fixtures.CALCULATOR.settle(document)).hasSize(3).allMatch(Settlement::isAsExpected);
    }

    @Test
    void everyWorkedCaseSurvivesSaving() throws FileProblem {
        for (Case document : Fixtures.workedCases()) {
            CaseFile.write(document, folder.resolve("case.json"));
            assertThat(CaseFile.read(folder.resolve("case.json"))).isEqualTo(document);
        }
    }

    @Test
    void aMistakeIsSavedAsItCame() throws FileProblem {
        Case document = Case.EMPTY
                .withTitle("\"q\" \\ \n")
                .withItems(List.of(Fixtures.item("'rule': 'x', 'pakages': 1e999999999, 'to': ['?']")));

        CaseFile.write(document, folder.resolve("case.json"));

        assertThat(CaseFile.read(folder.resolve("case.json"))).isEqualTo(document);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1250"})
    void readsAHandEditedFileInAnyUsualEncoding(String encoding) throws Exception {
        Path file = Files.writeString(
                folder.resolve("case.json"), "{\"title\": \"Zażółć gęślą\", \"items\": []}", Charset.forName(encoding));

        assertThat(CaseFile.read(file).title()).isEqualTo("Zażółć gęślą");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'items': [{'packages': 1,5}]}             | Line 1, column 28: The JSON is broken
            {'items': [                                | The file ends too soon
            {'items': []} {}                           | more text after
            {'items': [], 'items': []}                 | “items” is given twice
            {'items': [], 'titel': 'x'}                | Did you mean “title”?
            {'items': [], 'vat': 230}                  | vat: 230 is too much
            {'items': [], 'vat': '23%'}                | vat: “23%” cannot be used
            {'items': [], 'vatBy': 'lines'}            | Choose one of: total, line
            {'items': [{'expect': {'nett': 1}}]}       | items[1].expect.nett
            {'items': [{'expect': {'net': 1e99999}}]}  | The number is too long
            {'items': [7]}                             | items[1]
            {'title': 'x'}                             | items: A value is needed
            {'format': 2, 'somethingNew': 1}           | Update Tariff Workbench
            []                                         | not a Tariff Workbench file
            """)
    void anUnusableFileIsExplained(String json, String expected) {
        FileProblem problem = catchThrowableOfType(
                FileProblem.class, () -> CaseFile.fromJson(JsonReader.parse(json.replace('\'', '"'))));

        assertThat(Fixtures.english(problem.reason())).contains(expected);
        assertThat(Fixtures.POLISH.of(problem.reason())).isNotBlank();
    }

    @Test
    void sizeBeyondTheLimitsIsRefused() {
        assertThat(problemWith("[".repeat(100_000))).contains("nest more than 32 deep");
        assertThat(problemWith("[" + "9".repeat(100_000) + "]")).contains("far too long");
        assertThat(problemWith("[" + "true,".repeat(3_000_000) + "true]")).contains("more than 3 000 000 values");
    }

    @Test
    void aCaseThatCouldNotBeOpenedAgainIsNotSaved() {
        Case huge = Case.EMPTY.withItems(Collections.nCopies(250_001, Fixtures.item("'rule': 'deadline'")));

        FileProblem saving =
                catchThrowableOfType(FileProblem.class, () -> CaseFile.write(huge, folder.resolve("case.json")));
        FileProblem opening = catchThrowableOfType(FileProblem.class, () -> CaseFile.fromJson(CaseFile.toJson(huge)));

        assertThat(Fixtures.english(saving.reason())).contains("could not be opened again");
        assertThat(Fixtures.english(opening.reason())).contains("more than 250 000 items");
        assertThat(folder).isEmptyDirectory();
    }

    private static String problemWith(String json) {
        return Fixtures.english(catchThrowableOfType(FileProblem.class, () -> JsonReader.parse(json))
                .reason());
    }
}
