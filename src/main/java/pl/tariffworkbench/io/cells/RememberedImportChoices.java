package pl.tariffworkbench.io.cells;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.UserJsonFile;

/**
 * Stores the user's choices for earlier imports, newest first, and finds them again for a file with the same headings.
 */
public final class RememberedImportChoices<T> {

    private static final int FORMAT = 1;
    private static final int MOST_LAYOUTS = 50;

    /** The choices made for a file with these headings. */
    public record Layout<T>(List<String> headings, T choices) {

        private boolean isFor(List<String> others) {
            return folded(headings).equals(folded(others));
        }

        private static List<String> folded(List<String> headings) {
            return headings.stream().map(HeadingAndUnitNormalizer::fold).toList();
        }
    }

    private final UserJsonFile<List<Layout<T>>> file;
    private final Consumer<Message> problems;

    /** The reader and the writer convert one layout. {@code problems} is told if the file cannot be read or saved. */
    public RememberedImportChoices(
            UserFolder folder,
            String fileName,
            JsonObject.Reader<Layout<T>> reader,
            Function<Layout<T>, Value> writer,
            Consumer<Message> problems) {
        this.file = new UserJsonFile<>(
                folder,
                fileName,
                FORMAT,
                document -> readAll(document, reader),
                layouts -> new JsonBuilder().putList("layouts", layouts, writer).build());
        this.problems = problems;
    }

    public Optional<T> find(List<String> headings) {
        return layouts()
                .filter(layout -> layout.isFor(headings))
                .map(Layout::choices)
                .findFirst();
    }

    /** The file is read again first, since a second window may have added to it. */
    public void remember(List<String> headings, T choices) {
        Stream<Layout<T>> others = layouts().filter(layout -> !layout.isFor(headings));
        try {
            file.save(Stream.concat(Stream.of(new Layout<>(headings, choices)), others)
                    .limit(MOST_LAYOUTS)
                    .toList());
        } catch (FileProblem problem) {
            problems.accept(problem.reason());
        }
    }

    private Stream<Layout<T>> layouts() {
        return file.load(problems).stream().flatMap(List::stream);
    }

    private static <T> List<Layout<T>> readAll(JsonObject document, JsonObject.Reader<Layout<T>> reader)
            throws FileProblem {
        document.allowOnly("format", "layouts");
        return document.objects("layouts", reader);
    }
}
