package pl.tariffworkbench.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;

class ExercisesViewModelTest {
    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private ExercisesViewModel model;

    @BeforeEach
    void start() {
        model = new ExercisesViewModel(Workbenches.windowless(folder, user));
    }

    @Test
    void readsAnAnswerAsPeopleTypeItAndKeepsItAcrossSets() {
        model.select(2);
        answer("about a lot");
        assertThat(model.answerProblem().getValue()).isPresent();
        assertThat(model.current().getValue().feedback()).isEmpty();

        answer("113 233,20 zł");
        assertThat(model.current().getValue().isSolved()).isTrue();

        model.seed().set("77");
        assertThat(model.attempts().getValue()).noneMatch(ExerciseAttempt::isSolved);
        model.seed().set("1");
        assertThat(model.attempts().getValue().get(1).isSolved()).isTrue();
    }

    @Test
    void checksADay() {
        model.chooseTopic(Optional.of(ExerciseTopic.SWITCH));

        answer("10.12.2014");
        assertThat(Fixtures.english(
                        model.current().getValue().feedback().orElseThrow().comment()))
                .contains("the old contract's last day");
        answer("2014-12-11");
        assertThat(model.current().getValue().isSolved()).isTrue();
    }

    @Test
    void anUnusableSeedLeavesTheLastSet() {
        model.seed().set("12345678901234567890");

        assertThat(model.seedProblem().getValue()).isPresent();
        assertThat(model.set().getValue().seed()).isEqualTo(1);
    }

    @Test
    void theWorksheetHasTheQuestionsAndTablesAndOnlyTheKeyHasTheAnswers() throws IOException {
        Path worksheet = folder.resolve("worksheet.xlsx");
        Path key = folder.resolve("key.xlsx");
        user.willPick(worksheet);
        model.exportWorksheet();
        user.willPick(key);
        model.exportKey();
        model.select(2);
        String question = Fixtures.plain(model.question());

        assertThat(textOf(worksheet))
                .contains("Set 1", question, "Short-term coefficients", "2.54")
                .doesNotContain("113 233");
        assertThat(textOf(key))
                .contains(
                        "Set 1",
                        question,
                        "\n113 233.20 zł\n",
                        "Om = Smo × Mo × T × Wmo",
                        "113 385.60",
                        "You used 744 hours")
                .contains("Net total: 43 276.28 zł + 43 276.28 zł + 43 276.28 zł = 129 828.84 zł")
                .contains("Net total: 354 750.00 zł − 4 561.07 zł = 350 188.93 zł");
    }

    private void answer(String typed) {
        model.answer().set(typed);
        model.check();
    }

    private static String textOf(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        DataFormatter formatter = new DataFormatter(Locale.ENGLISH);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(
                    cell -> text.append(formatter.formatCellValue(cell)).append('\n'))));
        }
        return Fixtures.plain(text.toString());
    }
}
