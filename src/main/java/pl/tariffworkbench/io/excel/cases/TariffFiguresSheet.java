package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.report.VersionLabels;
import pl.tariffworkbench.text.Texts;

/** The tariff figures that formulas read. Each stands once, so a change to it reaches every item. */
final class TariffFiguresSheet {

    /** A scenario keeps the id of the version that it alters, so the number tells their figures apart. */
    private record Key(String version, TariffCellAddress address, BigDecimal number) {

        /** Every figure of every line is looked up, and the methods that a record is given are slow until fully compiled. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && number.compareTo(key.number) == 0
                    && version.equals(key.version)
                    && address.table().equals(key.address.table())
                    && address.row().equals(key.address.row())
                    && address.column().equals(key.address.column());
        }

        @Override
        public int hashCode() {
            return 31 * address.row().hashCode() + address.column().hashCode();
        }
    }

    private final Texts texts;
    private final boolean withOrigins;
    private final SymbolSheetTable references;
    private final FilterableSheetTable table;
    private final Map<Key, SheetRelativeFormula> cells = new HashMap<>();

    TariffFiguresSheet(CaseWorkbookContext layout, SymbolSheetTable references, boolean withOrigins) {
        this.withOrigins = withOrigins;
        this.references = references;
        texts = layout.texts();
        List<SheetColumn> columns = new ArrayList<>(List.of(
                layout.text("excel.column.tariff", 19),
                layout.text("excel.column.figure", 46),
                layout.text("excel.column.symbol", 12),
                layout.figures("excel.column.value", 13),
                layout.text("excel.column.unit", 18),
                layout.text("excel.column.clause", 17)));
        if (withOrigins) {
            columns.add(layout.text("excel.column.provenance", 15));
            columns.add(layout.text("excel.column.note", 42));
        }
        table = references.list(layout, "excel.figures", "excel.figures.purpose", columns);
    }

    List<SheetWriter> sheets() {
        return table.sheets();
    }

    SheetRelativeFormula cellOf(Figure figure) {
        Key key = new Key(figure.version().id(), figure.address(), figure.number());
        SheetRelativeFormula known = cells.get(key);
        return known != null ? known : cells.computeIfAbsent(key, first -> add(figure));
    }

    private SheetRelativeFormula add(Figure figure) {
        TariffCell source = figure.cell();
        SheetRowWriter row = table.row()
                .text(VersionLabels.of(figure.version(), texts), ExcelStyle.QUIET)
                .text(texts.of(figure.meaning()))
                .text(figure.symbol());
        SheetAddress cell = row.number(figure.number(), ExcelStyle.EDITABLE).last();
        row.text(texts.unit(figure.unit()), ExcelStyle.QUIET).text(texts.clause(figure.citedClause()));
        if (withOrigins) {
            row.text(
                            texts.of(source.provenance().label()),
                            source.provenance().needsConfirming() ? ExcelStyle.WARNING : ExcelStyle.BODY)
                    .text(originOf(source), ExcelStyle.QUIET);
        }
        return references.toListed(row, cell, figure.symbol());
    }

    private String originOf(TariffCell cell) {
        if (cell.provenance() == FigureProvenance.CARRIED_OVER) {
            return texts.get("excel.figures.carried", VersionLabels.originOf(cell));
        }
        String note = cell.note() == null ? "" : texts.of(cell.note());
        return cell.page() == 0
                ? note
                : (texts.get("excel.figures.page", String.valueOf(cell.page())) + " " + note).strip();
    }
}
