package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.testing.Fixtures;

/** What {@code series FILE --json} prints. */
record SeriesOutput(int status, JsonObject json) {

    /** The user's folder is the one that holds the file. */
    static SeriesOutput of(Path file, List<String> options) throws FileProblem {
        List<String> arguments = new ArrayList<>(List.of("series", file.toString(), "--json", "--lang", "en"));
        arguments.addAll(options);
        Terminal terminal = new Terminal();
        int status = terminal.run(file.getParent(), arguments);

        assertThat(terminal.err()).as(() -> firstLinesOf(file)).isEmpty();
        return new SeriesOutput(status, JsonObject.document(JsonReader.parse(terminal.out()), 1));
    }

    /** Such as "300 m³; 2013-01-01..2013-01-03; asks marking; bad rows 3 5". Without a total, only the questions. */
    String summary() throws FileProblem {
        List<String> parts = new ArrayList<>();
        Optional<BigDecimal> total = json.findNumber("total");
        if (total.isPresent()) {
            parts.add((total.get().stripTrailingZeros().toPlainString() + " "
                            + json.findText("unit").orElse(""))
                    .strip());
            if (json.findText("from").isPresent()) {
                parts.add(json.text("from") + ".." + json.text("to"));
            }
        }
        List<String> questions = fieldOfEach("questions", "id");
        List<String> badRows = fieldOfEach("badRows", "row");
        if (!questions.isEmpty()) {
            parts.add("asks " + String.join(" ", questions));
        }
        if (!badRows.isEmpty() && (total.isPresent() || questions.isEmpty())) {
            parts.add("bad rows " + String.join(" ", badRows));
        }

        assertThat(status).isEqualTo(questions.isEmpty() && badRows.isEmpty() ? 0 : 1);
        return String.join("; ", parts);
    }

    private List<String> fieldOfEach(String list, String field) throws FileProblem {
        return json.objects(list).stream()
                .map(member ->
                        Fixtures.ENGLISH.value(member.entries().find(field).orElseThrow()))
                .toList();
    }

    private static String firstLinesOf(Path file) {
        try {
            return TextFile.read(file).lines().limit(3).collect(Collectors.joining("\n"));
        } catch (FileProblem unreadable) {
            return file.toString();
        }
    }
}
