package pl.tariffworkbench.io.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.RememberedLayouts;
import pl.tariffworkbench.io.cells.RememberedLayouts.Layout;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;
import pl.tariffworkbench.io.json.OptionalText;

/** The file that keeps how the user has mapped the columns of portfolios. */
public final class RememberedMappings {

    private record LayoutJson(@OptionalText String rule, List<ColumnJson> columns) {}

    private record ColumnJson(
            @OptionalText String heading, @OptionalText String field, boolean ignored) {}

    private RememberedMappings() {}

    public static RememberedLayouts<ColumnMapping> in(UserFolder folder, Consumer<Message> problems) {
        return new RememberedLayouts<>(
                folder, "import-mappings.json", RememberedMappings::read, RememberedMappings::write, problems);
    }

    private static Layout<ColumnMapping> read(JsonObject json) throws FileProblem {
        LayoutJson layout = JsonRecords.read(json, LayoutJson.class);
        List<String> headings = new ArrayList<>();
        Map<Integer, String> fields = new HashMap<>();
        for (ColumnJson column : layout.columns()) {
            if (column.ignored() || !column.field().isEmpty()) {
                fields.put(headings.size(), column.ignored() ? ColumnMapping.IGNORE : column.field());
            }
            headings.add(column.heading());
        }
        return new Layout<>(headings, new ColumnMapping(fields, layout.rule()));
    }

    private static Value write(Layout<ColumnMapping> layout) {
        Map<Integer, String> fields = layout.choices().fields();
        List<ColumnJson> columns = IntStream.range(0, layout.headings().size())
                .mapToObj(column -> new ColumnJson(
                        layout.headings().get(column),
                        fields.getOrDefault(column, ""),
                        ColumnMapping.IGNORE.equals(fields.get(column))))
                .toList();
        return JsonRecords.write(new LayoutJson(layout.choices().rule(), columns));
    }
}
