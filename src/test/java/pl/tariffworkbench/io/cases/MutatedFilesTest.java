package pl.tariffworkbench.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.tariff.TariffReader;
import pl.tariffworkbench.testing.Fixtures;

/** Whatever is done to one of our files, it ends in a result or in a refusal that can be read in both languages. */
class MutatedFilesTest {

    private static final List<Item> ITEMS = Fixtures.workedCases().stream()
            .flatMap(worked -> worked.items().stream())
            .filter(item -> !Fixtures.CALCULATOR.isSlow(item))
            .toList();

    private static final List<Value> ODD_VALUES = ((Value.Sequence) Fixtures.json("""
            [0, -1, 0.5, 1e999999999, 1e-999999999, 999999999999999, 2147483648, '', ' ', 'x', '9999-12-31', '2100-12-31',
             '1990-01-01', '2018-02-30', '2100-12', '2018-03-25T02:00', '2018-10-28T02:00', '2100-12-31T23:00', true, [], {}, [[]], [{}], {'': 0}]
            """)).values();

    @Property(seed = "1", tries = 6000)
    void anItemWithAnOddValue(@ForAll long seed) {
        Random random = new Random(seed);
        Item item = ITEMS.get(random.nextInt(ITEMS.size()));

        Settlement settlement =
                Fixtures.CALCULATOR.settle(item.withInputs((Value.Entries) mutate(item.inputs(), random)));

        if (settlement.outcome() instanceof Outcome.Refused refused) {
            assertThat(refused.refusal().field()).isNotEmpty();
            assertReadable(refused.refusal().message());
        } else {
            assertThatNoException().isThrownBy(settlement.outcome()::net);
        }
    }

    @Property(seed = "2", tries = 1000)
    void aCaseWithItsTextSpoilt(@ForAll long seed) throws IOException {
        try {
            Case document =
                    CaseFile.fromJson(JsonReader.parse(spoil(Path.of("src/test/resources/formats/case-1.json"), seed)));
            assertThat(Fixtures.CALCULATOR.settle(document))
                    .allSatisfy(settlement -> assertThat(Fixtures.statement(settlement, Fixtures.POLISH))
                            .isNotBlank());
        } catch (FileProblem problem) {
            assertReadable(problem.reason());
        }
    }

    @Property(seed = "3", tries = 300)
    void aTariffWithItsTextSpoilt(@ForAll long seed) throws IOException {
        try {
            TariffVersion version = TariffReader.read(JsonReader.parse(spoil(Path.of("tariffs/gsp-2018.json"), seed)));
            Calculator calculator = Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.with(version));
            assertThat(ITEMS.stream()
                            .filter(item -> "gsp-2018".equals(item.tariff()))
                            .map(calculator::settle))
                    .allSatisfy(settlement -> assertThatNoException().isThrownBy(settlement.outcome()::net));
        } catch (FileProblem problem) {
            assertReadable(problem.reason());
        }
    }

    private static void assertReadable(Message message) {
        assertThat(Fixtures.POLISH.of(message)).isNotBlank().isNotEqualTo(Fixtures.ENGLISH.of(message));
    }

    /** Replaces or removes one value, at any depth. */
    private static Value mutate(Value value, Random random) {
        if (value instanceof Value.Entries entries && !entries.byName().isEmpty()) {
            String name = List.copyOf(entries.byName().keySet())
                    .get(random.nextInt(entries.byName().size()));
            return random.nextInt(8) == 0
                    ? entries.without(name)
                    : entries.with(name, replace(entries.find(name).orElseThrow(), random));
        }
        if (value instanceof Value.Sequence sequence && !sequence.values().isEmpty()) {
            List<Value> rows = new ArrayList<>(sequence.values());
            int row = random.nextInt(rows.size());
            rows.set(row, replace(rows.get(row), random));
            return Value.of(rows);
        }
        return value;
    }

    private static Value replace(Value value, Random random) {
        boolean nested = value instanceof Value.Entries || value instanceof Value.Sequence;
        return nested && random.nextInt(6) > 0
                ? mutate(value, random)
                : ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
    }

    private static String spoil(Path file, long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Files.readString(file));
        String letters = "{}[]\",:-.0e9 xó\\";
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + random.nextInt(4));
        return text.replace(at, end, String.valueOf(letters.charAt(random.nextInt(letters.length()))))
                .toString();
    }
}
