package pl.tariffworkbench.ui.quote.need;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.grid.CellText;
import pl.tariffworkbench.ui.state.Workbench;

class NeedFileTest {

    private static final Path FIRST_FORMAT = Path.of("src/test/resources/formats/need-1.json");

    @TempDir
    Path folder;

    private Workbench workbench;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, new ScriptedUser());
    }

    @Test
    void allThatWasTypedComesBackEvenIfItIsWrong() {
        NeedFormViewModel form = open();
        form.chooseFacility(Optional.of("GIM Sanok"));
        form.chooseService(NeedTerms.Service.REVERSE);
        form.byMonth().set(true);
        form.level().to().set(Parsed.of(LocalDate.of(2018, 1, 1)));
        form.level().entry(Component.VOLUME).text().set("lots");
        form.level().entry(Component.INJECTION).text().set("");
        form.monthly().setTexts(List.of(new CellText(1, 0, "soon"), new CellText(2, 3, "-0.25")));
        form.remember();

        NeedFormViewModel again = open();

        assertThat(again.terms().getValue()).isEqualTo(form.terms().getValue());
        assertThat(again.byMonth().get()).isTrue();
        assertThat(again.level().typed()).isEqualTo(form.level().typed());
        assertThat(again.monthly().typed()).isEqualTo(form.monthly().typed());
        assertThat(again.level().problemWithEnd().getValue()).isPresent();
        assertThat(again.level().entry(Component.VOLUME).problem().getValue()).isPresent();
        assertThat(again.monthly().cell(1, 0).problem()).contains("soon");
    }

    @Test
    void anUntouchedExampleIsNotKept() {
        open().remember();

        assertThat(file()).doesNotExist();
    }

    @Test
    void opensTheFirstFormat() throws IOException {
        Files.copy(FIRST_FORMAT, file());

        NeedFormViewModel form = open();

        assertThat(form.terms().getValue())
                .isEqualTo(new NeedTerms("gsp-2018", Optional.of("PMG Wierzchowice"), NeedTerms.Service.INTERRUPTIBLE));
        assertThat(form.rows().orElseThrow()).hasSize(2);
        assertThat(form.monthly().cell(1, 3).text()).isEqualTo("1.25");
        assertThat(workbench.warnings().unread()).isEmpty();
    }

    @Test
    void aTextThatWasAmbiguousIsNotReadInAnotherLanguage() throws IOException {
        Files.copy(FIRST_FORMAT, file());
        NeedFormViewModel form = open();
        form.monthly().setTexts(List.of(new CellText(0, 1, "1,500")));

        workbench.preferences().change(settings -> settings.withLanguage(Language.POLISH));

        assertThat(form.level().entry(Component.WITHDRAWAL).problem().getValue())
                .contains(Message.of("need.typeAgain"));
        assertThat(form.monthly().rows()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            (?s)\\[.*]         | []
            "volume": 2000     | "volume": true
            "volume": 10000    | "volume": 1e400
            "to": "2019-04-14" | "to": null
            byMonth            | byWeek
            """)
    void aDamagedFileIsSetAsideAndTheExampleShown(String pattern, String damage) throws IOException {
        Files.writeString(file(), Files.readString(FIRST_FORMAT).replaceFirst(pattern, damage));

        assertThat(open().monthly().rowCount()).isEqualTo(12);
        assertThat(workbench.warnings().unread()).hasSize(1);
        assertThat(file().resolveSibling("need.json.damaged-1")).exists();
    }

    private NeedFormViewModel open() {
        return new NeedFormViewModel(workbench, Fixtures.version("gsp-2018"));
    }

    private Path file() {
        return workbench.desktop().folder().path().resolve("need.json");
    }
}
