package pl.tariffworkbench.io.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.RememberedImportChoices;
import pl.tariffworkbench.io.cells.RememberedImportChoices.Layout;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;
import pl.tariffworkbench.io.json.OmittedWhenEmpty;

/** Stores the user's column mappings of portfolios in {@code import-mappings.json}. */
public final class PortfolioMappingStore {

    private record LayoutJson(@OmittedWhenEmpty String rule, List<ColumnJson> columns) {}

    private record ColumnJson(
            @OmittedWhenEmpty String heading,
            @OmittedWhenEmpty String field,
            boolean ignored) {}

    private PortfolioMappingStore() {}

    public static RememberedImportChoices<ManualPortfolioColumnMapping> in(
            UserFolder folder, Consumer<Message> problems) {
        return new RememberedImportChoices<>(
                folder, "import-mappings.json", PortfolioMappingStore::read, PortfolioMappingStore::write, problems);
    }

    private static Layout<ManualPortfolioColumnMapping> read(JsonObject json) throws FileProblem {
        LayoutJson layout = JsonRecords.read(json, LayoutJson.class);
        List<String> headings = new ArrayList<>();
        Map<Integer, String> fields = new HashMap<>();
        for (ColumnJson column : layout.columns()) {
            if (column.ignored() || !column.field().isEmpty()) {
                fields.put(headings.size(), column.ignored() ? ManualPortfolioColumnMapping.IGNORE : column.field());
            }
            headings.add(column.heading());
        }
        return new Layout<>(headings, new ManualPortfolioColumnMapping(fields, layout.rule()));
    }

    private static Value write(Layout<ManualPortfolioColumnMapping> layout) {
        Map<Integer, String> fields = layout.choices().fields();
        List<ColumnJson> columns = IntStream.range(0, layout.headings().size())
                .mapToObj(column -> new ColumnJson(
                        layout.headings().get(column),
                        fields.getOrDefault(column, ""),
                        ManualPortfolioColumnMapping.IGNORE.equals(fields.get(column))))
                .toList();
        return JsonRecords.write(new LayoutJson(layout.choices().rule(), columns));
    }
}
