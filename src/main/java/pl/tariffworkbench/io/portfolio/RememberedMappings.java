package pl.tariffworkbench.io.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.RememberedLayouts;
import pl.tariffworkbench.io.cells.RememberedLayouts.Layout;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;

/** The file that keeps how the user has mapped the columns of portfolios. */
public final class RememberedMappings {

    private RememberedMappings() {}

    public static RememberedLayouts<ColumnMapping> in(UserFolder folder, Consumer<Message> problems) {
        return new RememberedLayouts<>(
                folder, "import-mappings.json", RememberedMappings::read, RememberedMappings::write, problems);
    }

    private static Layout<ColumnMapping> read(JsonObject layout) throws FileProblem {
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
        return new Layout<>(
                headings, new ColumnMapping(fields, layout.findText("rule").orElse("")));
    }

    private static Value write(Layout<ColumnMapping> layout) {
        Map<Integer, String> fields = layout.choices().fields();
        return new JsonBuilder()
                .putUnlessEmpty("rule", layout.choices().rule())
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
