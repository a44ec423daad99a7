package pl.tariffworkbench.io.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.Headings;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.UserFile;

/** The mappings that the user has made, each for files with exactly the same headings. */
public final class RememberedMappings {

    private static final int FORMAT = 1;
    private static final int MOST_LAYOUTS = 50;

    private record Layout(List<String> headings, ColumnMapping mapping) {}

    private final UserFile<List<Layout>> file;
    private final Consumer<Message> problems;

    /** The listener is told if the file cannot be read or saved. */
    public RememberedMappings(UserFolder folder, Consumer<Message> problems) {
        this.file = new UserFile<>(
                folder, "import-mappings.json", FORMAT, RememberedMappings::read, RememberedMappings::write);
        this.problems = problems;
    }

    public Optional<ColumnMapping> find(List<String> headings) {
        return layouts()
                .filter(layout -> isFor(layout, headings))
                .map(Layout::mapping)
                .findFirst();
    }

    /** The file is read again first, since a second window may have added to it. */
    public void remember(List<String> headings, ColumnMapping mapping) {
        Stream<Layout> others = layouts().filter(layout -> !isFor(layout, headings));
        try {
            file.save(Stream.concat(Stream.of(new Layout(headings, mapping)), others)
                    .limit(MOST_LAYOUTS)
                    .toList());
        } catch (FileProblem problem) {
            problems.accept(problem.reason());
        }
    }

    private Stream<Layout> layouts() {
        return file.load(problems).stream().flatMap(List::stream);
    }

    private static boolean isFor(Layout layout, List<String> headings) {
        return layout.headings().stream()
                .map(Headings::fold)
                .toList()
                .equals(headings.stream().map(Headings::fold).toList());
    }

    private static List<Layout> read(JsonObject document) throws FileProblem {
        document.allowOnly("format", "layouts");
        List<Layout> layouts = new ArrayList<>();
        for (JsonObject layout : document.objects("layouts")) {
            layout.allowOnly("rule", "columns");
            List<String> headings = new ArrayList<>();
            Map<Integer, String> fields = new HashMap<>();
            for (JsonObject column : layout.objects("columns")) {
                column.allowOnly("heading", "field", "ignored");
                Optional<String> field =
                        column.flag("ignored") ? Optional.of(ColumnMapping.IGNORE) : column.findText("field");
                field.ifPresent(name -> fields.put(headings.size(), name));
                headings.add(column.findText("heading").orElse(""));
            }
            layouts.add(new Layout(
                    headings, new ColumnMapping(fields, layout.findText("rule").orElse(""))));
        }
        return layouts;
    }

    private static Value.Entries write(List<Layout> layouts) {
        return new JsonBuilder()
                .putList("layouts", layouts, RememberedMappings::write)
                .build();
    }

    private static Value write(Layout layout) {
        Map<Integer, String> fields = layout.mapping().fields();
        return new JsonBuilder()
                .putUnlessEmpty("rule", layout.mapping().rule())
                .putList(
                        "columns",
                        IntStream.range(0, layout.headings().size()).boxed().toList(),
                        column -> new JsonBuilder()
                                .putUnlessEmpty("heading", layout.headings().get(column))
                                .putUnlessEmpty("field", fields.getOrDefault(column, ""))
                                .putIfTrue("ignored", ColumnMapping.IGNORE.equals(fields.get(column)))
                                .build())
                .build();
    }
}
