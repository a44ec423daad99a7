package pl.tariffworkbench.io.offer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.analysis.offer.OfferNumberPattern;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.testing.Fixtures;

class OfferArchiveSettingsTest {

    private final List<String> problems = new ArrayList<>();

    @TempDir
    Path home;

    @Test
    void theUsersOwnFolderIsLeftOutOfTheFile() throws Exception {
        OfferArchiveSettings.fileIn(new UserFolder(home)).save(OfferArchiveSettings.USUAL);

        assertThat(home.resolve("offers.json")).hasContent("""
                {
                  "format": 1,
                  "numberPattern": "OF/{YYYY}/{NNN}"
                }""");
    }

    @Test
    void aSharedFolderAndAPatternComeBack() throws Exception {
        OfferArchiveSettings shared =
                new OfferArchiveSettings(Optional.of(home.resolve("team")), new OfferNumberPattern("{NN}/{YY}"));

        OfferArchiveSettings.fileIn(new UserFolder(home)).save(shared);

        assertThat(load()).contains(shared);
    }

    @Test
    void fieldsThatAreLeftOutAreTheUsualOnes() throws Exception {
        Files.writeString(home.resolve("offers.json"), "{}");

        assertThat(load()).contains(OfferArchiveSettings.USUAL);
    }

    @ParameterizedTest
    @CsvSource({"{foldr: \"a\"}, foldr: ", "{folder: 5}, folder: ", "{numberPattern: \"OF\"}, numberPattern: "})
    void aFaultIsReportedWithItsField(String json, String field) throws Exception {
        Files.writeString(home.resolve("offers.json"), json);

        assertThat(load()).isEmpty();
        assertThat(problems).singleElement().asString().contains(field);
    }

    private Optional<OfferArchiveSettings> load() {
        return OfferArchiveSettings.fileIn(new UserFolder(home))
                .load(problem -> problems.add(Fixtures.english(problem)));
    }
}
