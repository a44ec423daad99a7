package pl.tariffworkbench.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;
import pl.tariffworkbench.ui.state.ScreenId;

class LessonVersionViewModelTest extends LessonsFixture {

    @Test
    void aChosenVersionHoldsForTheNextLessonAndOutlastsANote() throws FileProblem {
        TariffVersion current = saveCurrentVersion(UnaryOperator.identity());
        openLessonOn(ExerciseTopic.MONTH_HOURS);

        lessonList.version().choose(current);
        lessonList.move(1);
        writeNote("This year");

        assertThat(slide().note(Fixtures.ENGLISH)).isEqualTo("This year");
        assertThat(slide().calculated().examples()).isNotEmpty().allSatisfy(example -> {
            assertThat(example.item().tariff()).isEqualTo("current");
            assertThat(example.days().orElseThrow().from().getYear()).isEqualTo(2027);
        });
        assertThat(lessonList.current().getValue().lesson().items())
                .extracting(Item::tariff)
                .containsOnly("gsp-2018");

        workbench.screen().set(ScreenId.LEARN);
        workbench.versions().delete("current");
        assertThat(slide().calculated().items()).extracting(Item::tariff).containsOnly("gsp-2018");
    }

    @Test
    void aVersionThatLacksAFigureSaysSoAndLeavesTheLessonAsWritten() throws FileProblem {
        TariffCellAddress rate = new TariffCellAddress("rates", "GIM Kawerna 1r", "withdrawal");
        TariffVersion current = saveCurrentVersion(version -> version.withoutCell(rate));
        openLessonOn(ExerciseTopic.MONTH_HOURS);

        lessonList.version().choose(current);

        assertThat(Fixtures.ENGLISH.of(lessonList
                        .version()
                        .state()
                        .getValue()
                        .orElseThrow()
                        .problem()
                        .orElseThrow()))
                .contains("stays under GSP 1/2018", "GIM Kawerna 1r");
        assertThat(net()).isEqualTo("151384.00");
    }

    private TariffVersion saveCurrentVersion(UnaryOperator<TariffVersion> change) throws FileProblem {
        TariffVersion copy =
                change.apply(Fixtures.version("gsp-2018").withId("current").withName("Current"));
        workbench.versions().save(TodaysTariffs.published(copy, "own", LocalDate.of(2027, 1, 1), null));
        return workbench.calculator().library().find("current").orElseThrow();
    }
}
