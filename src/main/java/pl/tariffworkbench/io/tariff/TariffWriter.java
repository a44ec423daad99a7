package pl.tariffworkbench.io.tariff;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonWriter;

/** Writes a version as {@link TariffReader} reads it. What cells share is stated once, on their table, column or row. */
public final class TariffWriter {

    /** A provenance with the note that explains it. The two are inherited together. */
    private record Origin(
            FigureProvenance provenance, @Nullable BilingualText note) {
        static final Origin PRINTED = new Origin(FigureProvenance.PRINTED, null);

        static Origin of(TariffCell cell) {
            return new Origin(cell.provenance(), cell.note());
        }
    }

    /** The attributes that a cell has, or that it inherits from a table, column or row. */
    private record Attributes(Unit unit, String clause, Origin origin) {

        JsonBuilder writeUnless(Attributes inherited, JsonBuilder json) {
            return writeAttributes(
                    json,
                    unit == inherited.unit ? null : unit,
                    clause.equals(inherited.clause) ? null : clause,
                    origin.equals(inherited.origin) ? null : origin);
        }
    }

    private TariffWriter() {}

    public static void write(TariffVersion version, Path file) throws FileProblem {
        AtomicFileWriter.writeText(file, JsonWriter.document(toJson(version)));
    }

    public static Value.Entries toJson(TariffVersion version) {
        boolean isPlainDraft = version.isDraft() && version.operator().isEmpty();
        return JsonBuilder.document(TariffReader.FORMAT)
                .put("id", version.id())
                .put("family", version.family())
                .put("name", version.name())
                .put("title", version.title())
                .putUnlessEmpty("operator", version.operator())
                .put("status", isPlainDraft ? null : version.publication().status())
                .putUnlessEmpty("source", version.publication().source())
                .put("parent", version.parent())
                .put("validity", validity(version.validity()))
                .putList("tables", version.tables(), TariffWriter::table)
                .putAll(VersionFormulasJson.write(version.formulas()))
                .build();
    }

    private static Value validity(Validity validity) {
        return new JsonBuilder()
                .put("from", validity.from())
                .put("to", validity.to())
                .put("provenance", validity.provenance())
                .put("note", validity.note())
                .build();
    }

    private static Value table(TariffTable table) {
        List<TariffCell> cells = table.columns().stream()
                .flatMap(column -> table.cellsOf(column.id()).stream())
                .toList();
        Attributes ofTable = new Attributes(Unit.NONE, table.clause(), majority(cells, Origin::of, Origin.PRINTED));
        Map<String, Attributes> ofColumns = new LinkedHashMap<>();
        for (TariffColumn column : table.columns()) {
            List<TariffCell> own = table.cellsOf(column.id());
            String clause = majority(own, TariffCell::clause, table.clause());
            ofColumns.put(
                    column.id(), new Attributes(column.unit(), clause, majority(own, Origin::of, ofTable.origin())));
        }
        JsonBuilder json = new JsonBuilder().put("id", table.id()).put("title", table.title());
        return ofTable.writeUnless(new Attributes(Unit.NONE, "", Origin.PRINTED), json)
                .putIfTrue("openRows", table.openRows())
                .putList(
                        "columns",
                        table.columns(),
                        column -> column(column, requireNonNull(ofColumns.get(column.id())), ofTable))
                .putList("rows", table.rows(), row -> row(row, ofColumns))
                .build();
    }

    private static Value column(TariffColumn column, Attributes own, Attributes ofTable) {
        JsonBuilder json = new JsonBuilder()
                .put("id", column.id())
                .put("title", column.title())
                .putUnless("type", column.type(), TariffColumn.Type.NUMBER)
                .putUnlessEmpty("symbol", column.symbol())
                .putUnlessEmpty("choices", column.choices(), Value::of);
        return own.writeUnless(ofTable, json).build();
    }

    private static Value row(TariffRow row, Map<String, Attributes> ofColumns) {
        Optional<Unit> unit = shared(row, ofColumns, Attributes::unit);
        Optional<String> clause = shared(row, ofColumns, Attributes::clause);
        Optional<Origin> origin = shared(row, ofColumns, Attributes::origin);
        JsonBuilder cells = new JsonBuilder();
        ofColumns.forEach((column, ofColumn) -> {
            Attributes inherited = new Attributes(
                    unit.orElse(ofColumn.unit()), clause.orElse(ofColumn.clause()), origin.orElse(ofColumn.origin()));
            row.cell(column).ifPresent(cell -> cells.put(column, cell(cell, inherited)));
        });
        JsonBuilder json = new JsonBuilder()
                .put("id", row.id())
                .put("formerId", row.formerId())
                .put("title", row.title().equals(BilingualText.verbatim(row.id())) ? null : row.title())
                .putUnlessEmpty("symbol", row.symbol());
        return writeAttributes(json, unit.orElse(null), clause.orElse(null), origin.orElse(null))
                .put("cells", cells.build())
                .build();
    }

    private static Value cell(TariffCell cell, Attributes inherited) {
        Value value = cell.value();
        return value != null && cell.page() == 0 && attributesOf(cell).equals(inherited)
                ? value
                : attributesOf(cell)
                        .writeUnless(inherited, new JsonBuilder().put("value", value))
                        .putUnless("page", cell.page(), 0, Value::of)
                        .build();
    }

    /** An attribute to write on the row: one that all its cells share, unless all their columns already give it. */
    private static <T> Optional<T> shared(
            TariffRow row, Map<String, Attributes> ofColumns, Function<Attributes, T> attribute) {
        Set<T> own = new HashSet<>();
        Set<T> inherited = new HashSet<>();
        ofColumns.forEach((column, ofColumn) -> row.cell(column).ifPresent(cell -> {
            own.add(attribute.apply(attributesOf(cell)));
            inherited.add(attribute.apply(ofColumn));
        }));
        return own.size() == 1 && !own.equals(inherited) ? own.stream().findFirst() : Optional.empty();
    }

    /** The attribute's value in more than half of the cells, or else the inherited one. */
    private static <T> T majority(List<TariffCell> cells, Function<TariffCell, T> attribute, T inherited) {
        return cells.stream().collect(Collectors.groupingBy(attribute, Collectors.counting())).entrySet().stream()
                .filter(entry -> 2 * entry.getValue() > cells.size())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(inherited);
    }

    private static Attributes attributesOf(TariffCell cell) {
        return new Attributes(cell.unit(), cell.clause(), Origin.of(cell));
    }

    private static JsonBuilder writeAttributes(
            JsonBuilder json, @Nullable Unit unit, @Nullable String clause, @Nullable Origin origin) {
        json.put("unit", unit == null ? null : unit.code()).put("clause", clause);
        return origin == null
                ? json
                : json.put("provenance", origin.provenance()).put("note", origin.note());
    }
}
