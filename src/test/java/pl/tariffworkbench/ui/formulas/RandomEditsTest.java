package pl.tariffworkbench.ui.formulas;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.tariff.TariffReader;
import pl.tariffworkbench.io.tariff.TariffWriter;
import pl.tariffworkbench.testing.FormulaTariffs;

/** Whatever a user does on the page, nothing fails, and the version can be saved and read again. */
class RandomEditsTest {

    private static final int EDITS = 150;
    private static final List<String> TYPED =
            List.of("", " ", "Q", "M", "Z", "T", "from", "TRUE", "1,5", "-1", "Żółć 2", "Z * M", "Q > 0", "(");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"household-bill", "entry-exit"})
    void anyEditsLeaveAVersionThatIsStoredWhole(String sample) throws FileProblem {
        FormulasDriver editor = new FormulasDriver(
                folder, FormulaTariffs.sample(sample).tariffs().get(0));
        Random random = new Random(167);

        for (int i = 0; i < EDITS; i++) {
            act(editor, random);

            TariffVersion version = editor.history.get();
            assertThat(TariffReader.read(TariffWriter.toJson(version))).isEqualTo(version);
        }
    }

    private static void act(FormulasDriver editor, Random random) {
        FormulasViewModel page = editor.page;
        switch (random.nextInt(16)) {
            case 0 -> page.remove();
            case 1 -> page.move(random.nextBoolean() ? 1 : -1);
            case 2 -> editor.history.undo();
            case 3 -> {
                editor.user.willAnswer("Rule");
                page.addRule();
            }
            case 4 -> editor.addInput("Group");
            case 5 ->
                editor.add(
                        oneOf(List.of(FormulaDefinition.Role.values()), random).orElseThrow(), "From");
            case 6, 7, 8 -> oneOf(page.outline().getValue(), random).ifPresent(entry -> page.select(entry.place()));
            default ->
                page.form()
                        .getValue()
                        .flatMap(form -> oneOf(
                                form.rows().stream()
                                        .flatMap(List::stream)
                                        .filter(entry -> entry.shown().getValue())
                                        .toList(),
                                random))
                        .ifPresent(entry -> change(entry, random));
        }
    }

    private static void change(DefinitionEntry entry, Random random) {
        if (entry instanceof DefinitionTextEntry text) {
            text.text().set(oneOf(TYPED, random).orElseThrow());
        } else if (entry instanceof DefinitionChoiceEntry<?> choice) {
            choose(choice, random);
        } else {
            ((DefinitionFlagEntry) entry).set(random.nextBoolean());
        }
    }

    private static <T> void choose(DefinitionChoiceEntry<T> entry, Random random) {
        oneOf(entry.state().getValue().orElseThrow().choices(), random).ifPresent(entry::choose);
    }

    private static <T> Optional<T> oneOf(List<T> all, Random random) {
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
    }
}
