package pl.tariffworkbench.io.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.UserJsonFile;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Language;

class SettingsTest {

    @TempDir
    Path home;

    private final List<Message> problems = new ArrayList<>();

    @Test
    void opensFormatOne() throws IOException {
        Files.copy(Path.of("src/test/resources/formats/settings-1.json"), home.resolve("settings.json"));

        assertThat(Settings.fileIn(new UserFolder(home)).load(problems::add))
                .contains(new Settings(Language.POLISH, true, List.of(Path.of("oferty/zima.json"))));
    }

    @Test
    void aNewerReleasesSettingsAreNeverOverwritten() throws Exception {
        Path newer = Files.writeString(home.resolve("settings.json"), "{\"format\": 2}");
        UserJsonFile<Settings> file = Settings.fileIn(new UserFolder(home));

        assertThat(file.load(problems::add)).isEmpty();
        file.save(Settings.initial());

        assertThat(newer).hasContent("{\"format\": 2}");
        assertThat(Fixtures.english(problems.get(0))).contains("Update Tariff Workbench");
    }
}
