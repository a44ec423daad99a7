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
import pl.tariffworkbench.io.excel.cases.SymbolSheetTable.Reference;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.report.ExportVersionLabels;
import pl.tariffworkbench.text.Texts;

/** Writes the sheet of the tariff figures that formulas read. Each stands once, so a change to it reaches every item. */
final class TariffFiguresSheet {

    /** A scenario keeps the id of the version that it alters, so the number tells their figures apart. */
    private record Key(String version, TariffCellAddress address, BigDecimal number) {
        /**
         * Written by hand, since every figure of every line is looked up and a record's generated methods are slow
         * until fully compiled.
         */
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
    private final SymbolSheetTable table;
    private final Map<Key, SheetRelativeFormula> cells = new HashMap<>();

    TariffFiguresSheet(CaseWorkbookContext context, boolean withOrigins) {
        this.withOrigins = withOrigins;
        texts = context.texts();
        List<SheetColumn> columns = new ArrayList<>(List.of(
                context.text("excel.column.tariff", 19),
                context.text("excel.column.figure", 46),
                context.text("excel.column.symbol", 12),
                context.figures("excel.column.value", 13),
                context.text("excel.column.unit", 18),
                context.text("excel.column.clause", 17)));
        if (withOrigins) {
            columns.add(context.text("excel.column.provenance", 15));
            columns.add(context.text("excel.column.note", 42));
        }
        // The figures are few, so they keep their names even in a large case.
        Reference reference = context.large() ? Reference.FIXED_NAME : Reference.SEARCHING_NAME;
        table = new SymbolSheetTable(context, reference, "excel.figures", "excel.figures.purpose", columns);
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
        SheetRowWriter row = table.row()
                .quietText(ExportVersionLabels.of(figure.version(), texts))
                .text(figure.meaning())
                .text(figure.symbol());
        SheetAddress cell = row.number(figure.number(), ExcelStyle.EDITABLE).withUnit(figure.unit());
        row.text(texts.clause(figure.citedClause()));
        if (withOrigins) {
            FigureProvenance provenance = figure.cell().provenance();
            ExcelStyle style = provenance.needsConfirming() ? ExcelStyle.WARNING : ExcelStyle.BODY;
            row.text(texts.of(provenance.label()), style).quietText(originOf(figure.cell()));
        }
        return table.endRow(row, cell, figure.symbol());
    }

    private String originOf(TariffCell cell) {
        if (cell.provenance() == FigureProvenance.CARRIED_OVER) {
            return texts.get("excel.figures.carried", ExportVersionLabels.originOf(cell));
        }
        String note = cell.note() == null ? "" : texts.of(cell.note());
        return cell.page() == 0
                ? note
                : (texts.get("excel.figures.page", String.valueOf(cell.page())) + " " + note).strip();
    }
}
