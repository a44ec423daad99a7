package pl.tariffworkbench.io.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.VersionsEmbeddedInCase;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.json.JsonWriter;
import pl.tariffworkbench.testing.Fixtures;

class TariffStoreTest {

    private static final TariffCellAddress RATE = new TariffCellAddress("rates", "GIM Kawerna 1p", "packages");

    @TempDir
    Path home;

    private final List<String> problems = new ArrayList<>();

    @Test
    void everyShippedVersionIsReadBackAsItWasWritten() throws FileProblem {
        for (TariffVersion version : Fixtures.LIBRARY.versions()) {
            TariffWriter.write(version, home.resolve("copy.json"));

            assertThat(TariffReader.read(home.resolve("copy.json"))).isEqualTo(version);
        }
    }

    @Test
    void aChoiceMayBeSpeltInAnyCase() throws FileProblem {
        String typed = JsonWriter.document(TariffWriter.toJson(copy("my-one")))
                .replace("\"firmness\": \"firm\"", "\"firmness\": \" FIRM\"");

        assertThat(typed).contains("FIRM");
        assertThat(TariffReader.read(JsonReader.parse(typed))).isEqualTo(copy("my-one"));
    }

    @Test
    void whatCellsShareIsWrittenOnce() {
        String written = JsonWriter.document(TariffWriter.toJson(Fixtures.version("gsp-2023")));

        assertThat(written).contains("{\"id\": \"GIM Kawerna 1p\", \"cells\": {\"packages\": 884}}");
        assertThat(written.split("\"assumed\"", -1)).hasSizeLessThan(20);
    }

    @Test
    void anOwnVersionIsThereAfterARestartButIsNeverInForce() throws FileProblem {
        TariffStore store = store();
        Validity later = new Validity(LocalDate.of(2018, 6, 1), null, FigureProvenance.EDITED, null);
        TariffVersion own =
                copy(store.freeId("Zażółć 1/2026", Fixtures.LIBRARY)).withValidity(later);
        store.save(own);

        TariffLibrary library = store().library();
        assertThat(library.find("my-zazolc-1-2026")).contains(own);
        assertThat(library.inForce(Family.STORAGE, null, LocalDate.of(2018, 7, 1)))
                .contains(Fixtures.version("gsp-2018"));
        assertThat(store.freeId("Zażółć 1/2026", Fixtures.LIBRARY)).isEqualTo("my-zazolc-1-2026-2");
    }

    @Test
    void aShippedIdIsNeverTaken() throws FileProblem {
        assertThatThrownBy(() -> store().save(copy("GSP-2018"))).isInstanceOf(FileProblem.class);
        TariffWriter.write(copy("gsp-2018"), new UserFolder(home).prepare("tariffs/mine.json"));

        assertThat(store().library()).isEqualTo(Fixtures.LIBRARY);
        assertThat(problems).singleElement().asString().contains("mine.json", "belongs to a shipped version");
    }

    @Test
    void damagedAndNewerFilesStopNothing() throws FileProblem, IOException {
        store().save(copy("my-good"));
        Files.writeString(home.resolve("tariffs/cut.json"), "{\"id\": ");
        Files.writeString(home.resolve("tariffs/newer.json"), "{\"format\": 9}");

        assertThat(store().library().find("my-good")).isPresent();
        assertThat(problems).hasSize(2);
        assertThat(home.resolve("tariffs/cut.json.damaged-1")).exists();
        assertThat(home.resolve("tariffs/newer.json")).exists();
    }

    @Test
    void aSecondWindowsSaveIsNoticed() throws FileProblem {
        TariffStore first = store();
        first.save(copy("my-one"));
        assertThat(first.isChangedOnDisk("my-one")).isFalse();

        store().save(withRate(copy("my-one"), 5000));
        assertThat(first.isChangedOnDisk("my-one")).isTrue();
    }

    @Test
    void aCaseKeepsItsAmountsElsewhereAndAfterTheVersionIsEdited() throws FileProblem {
        TariffLibrary mine =
                Fixtures.LIBRARY.withOwn(withRate(copy("my-one"), 5000)).withOwn(copy("my-unused"));
        Item item = Fixtures.item("'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p',"
                + " 'term': 'monthly', 'from': '2018-11-01', 'to': '2018-11-30', 'packages': 10,"
                + " 'changes': [{'from': '2018-11-01', 'tariff': 'MY-ONE'}]");
        CaseFile.write(
                VersionsEmbeddedInCase.packed(Case.EMPTY.withItems(List.of(item)), AllRules.registry(), mine),
                home.resolve("case.json"));
        Case opened = CaseFile.read(home.resolve("case.json"));
        TariffLibrary edited = mine.withOwn(withRate(copy("my-one"), 6000));

        assertThat(opened.tariffs()).extracting(TariffVersion::id).containsExactly("my-one");
        for (TariffLibrary library : List.of(Fixtures.LIBRARY, edited)) {
            Calculator calculator = Fixtures.CALCULATOR.withLibrary(VersionsEmbeddedInCase.over(library, opened));
            assertThat(calculator.totals(opened).net().zloty()).isEqualByComparingTo("75000");
        }
        assertThat(VersionsEmbeddedInCase.warnings(opened, mine)).isEmpty();
        assertThat(Fixtures.english(
                        VersionsEmbeddedInCase.warnings(opened, edited).get(0)))
                .contains("GIM Kawerna 1p", "5 000 zł/month → 6 000 zł/month");
    }

    private TariffStore store() {
        return new TariffStore(new UserFolder(home), problem -> problems.add(Fixtures.english(problem)));
    }

    private static TariffVersion copy(String id) {
        return Fixtures.version("gsp-2018").copy(id, "Mine");
    }

    private static TariffVersion withRate(TariffVersion version, long rate) {
        return version.withCell(RATE, version.cell(RATE).orElseThrow().edited(Value.of(rate)));
    }
}
