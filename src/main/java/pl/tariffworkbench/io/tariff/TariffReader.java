package pl.tariffworkbench.io.tariff;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;

/** Reads a tariff version. A cell inherits its unit, clause, provenance and note from its row, column and table. */
public final class TariffReader {

    public static final int FORMAT = 1;

    private static final NumberFieldKind PAGE =
            NumberFieldKind.positive("", Unit.NONE).whole().atMost(100_000);

    private static final List<String> UNIT_CODES = Arrays.stream(Unit.values())
            .filter(unit -> unit != Unit.NONE)
            .map(Unit::code)
            .toList();

    /** The attributes that a cell inherits from its table, column and row, each of which may override the last. */
    private record Inherited(
            Unit unit,
            String clause,
            FigureProvenance provenance,
            @Nullable BilingualText note) {

        Inherited overriddenBy(JsonObject level) throws FileProblem {
            FigureProvenance ownProvenance = level.constantOr("provenance", provenance);
            // A note explains a provenance, so a level with its own provenance does not inherit the note.
            BilingualText ownNote = level.findBilingualText("note").orElse(level.has("provenance") ? null : note);
            return new Inherited(unitOr(level, unit), level.findText("clause").orElse(clause), ownProvenance, ownNote);
        }

        TariffCell cell(@Nullable Value value, int page) {
            return new TariffCell(value, unit, clause, provenance, note, page);
        }
    }

    private record Column(TariffColumn definition, Inherited inherited) {}

    private TariffReader() {}

    public static TariffVersion read(Path file) throws FileProblem {
        return JsonReader.read(file, TariffReader::read);
    }

    public static TariffVersion read(Value json) throws FileProblem {
        JsonObject version = JsonObject.document(json, FORMAT);
        version.allowOnly(
                "format",
                "id",
                "family",
                "name",
                "title",
                "operator",
                "status",
                "source",
                "parent",
                "validity",
                "tables",
                "rules",
                "formulas");
        version.require("tables");

        List<TariffTable> tables = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (JsonObject table : atMost(TariffVersion.MOST_TABLES, version, "tables")) {
            tables.add(table(table, uniqueId(table, ids)));
        }
        return new TariffVersion(
                name(version, "id"),
                version.constant("family", Family.class),
                name(version, "name"),
                version.bilingualText("title"),
                validity(version.object("validity")),
                version.findText("parent").orElse(null),
                tables,
                publication(version),
                VersionFormulasJson.read(version));
    }

    /** Reads a file that holds a single table. */
    static TariffTable readTable(Value json) throws FileProblem {
        JsonObject table = JsonObject.document(json, FORMAT).object("table");
        return table(table, name(table, "id"));
    }

    private static VersionOperatorAndStatus publication(JsonObject version) throws FileProblem {
        return new VersionOperatorAndStatus(
                version.textOrEmpty("operator"),
                version.constantOr("status", VersionOperatorAndStatus.Status.DRAFT),
                version.textOrEmpty("source"));
    }

    private static Validity validity(JsonObject validity) throws FileProblem {
        validity.allowOnly("from", "to", "provenance", "note");
        LocalDate from = validity.findDay("from").orElse(null);
        LocalDate to = validity.findDay("to").orElse(null);
        if (from != null && to != null && to.isBefore(from)) {
            throw validity.problem("to", Message.of("core.period.backwards", to, from));
        }
        return new Validity(
                from,
                to,
                validity.constantOr("provenance", FigureProvenance.PRINTED),
                validity.findBilingualText("note").orElse(null));
    }

    private static TariffTable table(JsonObject table, String id) throws FileProblem {
        table.allowOnly("id", "title", "clause", "provenance", "note", "openRows", "columns", "rows");
        Inherited inherited = new Inherited(Unit.NONE, "", FigureProvenance.PRINTED, null).overriddenBy(table);

        List<Column> columns = new ArrayList<>();
        Set<String> columnIds = new HashSet<>();
        for (JsonObject column : atMost(TariffTable.MOST_COLUMNS, table, "columns")) {
            columns.add(column(column, uniqueId(column, columnIds), inherited));
        }

        List<TariffRow> rows = new ArrayList<>();
        Set<String> rowIds = new HashSet<>();
        for (JsonObject row : atMost(TariffTable.MOST_ROWS, table, "rows")) {
            rows.add(row(row, uniqueId(row, rowIds), columns));
        }
        return new TariffTable(
                id,
                table.bilingualText("title"),
                inherited.clause(),
                table.flag("openRows"),
                columns.stream().map(Column::definition).toList(),
                rows);
    }

    private static Column column(JsonObject column, String id, Inherited ofTable) throws FileProblem {
        column.allowOnly("id", "title", "type", "choices", "symbol", "unit", "clause", "provenance", "note");
        Inherited inherited = ofTable.overriddenBy(column);
        TariffColumn.Type type = column.constantOr("type", TariffColumn.Type.NUMBER);
        if (type != TariffColumn.Type.TEXT && !column.texts("choices").isEmpty()) {
            throw column.problem("choices", Message.of("library.choicesOfText"));
        }
        TariffColumn definition = new TariffColumn(
                id,
                column.bilingualText("title"),
                type,
                inherited.unit(),
                column.textOrEmpty("symbol"),
                column.texts("choices"));
        return new Column(definition, inherited);
    }

    private static TariffRow row(JsonObject row, String id, List<Column> columns) throws FileProblem {
        row.allowOnly("id", "formerId", "title", "symbol", "unit", "clause", "provenance", "note", "cells");
        JsonObject given = row.object("cells");
        given.allowOnly(columns.stream().map(column -> column.definition().id()).toArray(String[]::new));

        Map<String, TariffCell> cells = new HashMap<>();
        for (Column column : columns) {
            TariffColumn definition = column.definition();
            if (given.has(definition.id())) {
                cells.put(
                        definition.id(),
                        cell(given, definition, column.inherited().overriddenBy(row)));
            }
        }
        return new TariffRow(
                id,
                row.findBilingualText("title").orElse(BilingualText.verbatim(id)),
                row.textOrEmpty("symbol"),
                cells,
                row.findText("formerId").orElse(null));
    }

    /** A cell is a bare value, or an object with the value and the attributes that it overrides. */
    private static TariffCell cell(JsonObject cells, TariffColumn column, Inherited ofRow) throws FileProblem {
        if (!cells.isObject(column.id())) {
            return ofRow.cell(value(cells, column.id(), column, ofRow), 0);
        }
        JsonObject cell = cells.object(column.id());
        cell.allowOnly("value", "unit", "clause", "provenance", "note", "page");
        Inherited own = ofRow.overriddenBy(cell);
        return own.cell(
                value(cell, "value", column, own),
                cell.findNumber("page", PAGE::problemWith)
                        .map(BigDecimal::intValue)
                        .orElse(0));
    }

    /** Null for an unknown figure. */
    private static @Nullable Value value(JsonObject holder, String name, TariffColumn column, Inherited own)
            throws FileProblem {
        if (own.provenance() == FigureProvenance.UNKNOWN) {
            if (holder.has(name)) {
                throw holder.problem(name, Message.of("file.tariff.unknownWithValue"));
            }
            return null;
        }
        holder.require(name);
        if (!column.choices().isEmpty()) {
            String given = holder.text(name);
            return column.choices().stream()
                    .filter(choice -> LenientNameMatcher.fold(choice).equals(LenientNameMatcher.fold(given)))
                    .findFirst()
                    .map(Value::of)
                    .orElseThrow(() -> holder.notOffered(name, given, column.choices()));
        }
        return switch (column.type()) {
            case NUMBER -> Value.of(holder.number(name));
            case TEXT -> Value.of(holder.text(name));
            case FLAG -> Value.of(holder.flag(name));
        };
    }

    static Unit unitOr(JsonObject level, Unit ifLeftOut) throws FileProblem {
        if (!level.has("unit")) {
            return ifLeftOut;
        }
        String code = level.text("unit");
        return Unit.byCode(code).orElseThrow(() -> level.notOffered("unit", code, UNIT_CODES));
    }

    static List<JsonObject> atMost(int most, JsonObject holder, String field) throws FileProblem {
        List<JsonObject> objects = holder.objects(field);
        if (objects.size() > most) {
            throw holder.problem(field, Message.of("library.tooMany", most));
        }
        return objects;
    }

    static String name(JsonObject object, String field) throws FileProblem {
        String name = object.text(field).strip();
        if (name.isEmpty()) {
            throw object.problem(field, Message.of("core.input.missing"));
        }
        return name;
    }

    private static String uniqueId(JsonObject object, Set<String> taken) throws FileProblem {
        String id = name(object, "id");
        requireNewId(taken.add(id), object);
        return id;
    }

    static void requireNewId(boolean isNew, JsonObject object) throws FileProblem {
        if (!isNew) {
            throw object.problem("id", Message.of("core.input.givenTwice"));
        }
    }
}
