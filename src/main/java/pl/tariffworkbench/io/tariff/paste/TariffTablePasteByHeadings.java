package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.editing.EnteredCellValue;
import pl.tariffworkbench.analysis.editing.TariffAreaEdits;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.analysis.editing.TariffRowEdits;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.io.tariff.TariffCellTextFormat;
import pl.tariffworkbench.io.tariff.paste.PastedFigureColumnFinder.PastedFigure;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;

/**
 * Fills a table of a version from a published table. Rows are matched by name and columns by heading, missing groups
 * and areas are added, and whatever was assumed or left out is reported. A refusal changes nothing.
 */
public final class TariffTablePasteByHeadings {

    /** The cell that a pasted text went into, and the text's row and column in the paste, from 0. */
    public record Placement(TariffCellAddress address, int row, int column) {}

    /** The version with the pasted table filled in, for the user to review. */
    public record Proposal(TariffVersion version, List<Placement> placements, List<Message> remarks) {}

    private final TariffCellEdits edits;
    private final TariffCellTextFormat cellFormat;
    private final PastedTableLayout layout;
    private final NumberParser numbers;
    private final Optional<String> currentRow;
    private final List<Placement> placements = new ArrayList<>();
    private final TariffPasteRemarks remarks = new TariffPasteRemarks();
    private final PastedHeadings headings;
    private TariffVersion version;
    private String tableId;
    private boolean areaNamed;
    private Optional<PastedLine> lineAbove = Optional.empty();

    private TariffTablePasteByHeadings(
            TariffVersion version,
            String tableId,
            Optional<String> currentRow,
            List<List<String>> rows,
            TariffCellEdits edits,
            Texts texts) {
        this.version = version;
        this.tableId = tableId;
        this.currentRow = currentRow;
        this.edits = edits;
        cellFormat = new TariffCellTextFormat(texts);
        layout = PastedTableLayout.of(rows, names());
        headings = new PastedHeadings(layout, texts, remarks);
        numbers = cellFormat.numbersFor(
                layout.lines().stream().flatMap(line -> line.cells().stream()).toList());
    }

    /** Whether the pasted rows have names, so that they can be matched by name instead of inserted at the selection. */
    public static boolean hasNames(List<List<String>> rows, TariffVersion version, TariffTable table) {
        TariffRowNameMatcher names = new TariffRowNameMatcher(version, table);
        PastedTableLayout layout = PastedTableLayout.of(rows, names);
        boolean ofNumbers = table.columns().stream().allMatch(column -> column.type() == TariffColumn.Type.NUMBER);
        return layout.lines().stream().anyMatch(line -> {
            String name = line.cell(layout.namesRows() ? layout.nameColumn() : layout.areaColumn());
            boolean isWords =
                    name.chars().anyMatch(Character::isLetter) && !ParsedNumberAndUnit.isNumberOrBlankMark(name);
            boolean isKnown = names.knows(name)
                    && line.cells().size() > layout.nameColumn() + 1
                    && (isWords || line.cells().size() > table.columns().size());
            return isKnown || (ofNumbers && isWords && layout.hasFigures(line));
        });
    }

    /** Splits each line of space-separated figures with no name into cells. Other rows stay as they are. */
    public static List<List<String>> splitBareFigures(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.size() == 1 ? SpacedLineSplitter.splitBareFigures(row.get(0)) : row)
                .toList();
    }

    /**
     * Matches rows of texts to a table. A row of one text may hold its cells set apart by spaces.
     *
     * @param currentRow the group to fill if the pasted table lists areas and names no group
     */
    public static Parsed<Proposal> into(
            TariffVersion version,
            String tableId,
            Optional<String> currentRow,
            List<List<String>> rows,
            TariffCellEdits edits,
            Texts texts) {
        try {
            return Parsed.of(
                    new TariffTablePasteByHeadings(version, tableId, currentRow, rows, edits, texts).propose());
        } catch (RefusalException refused) {
            return Parsed.failure(refused.refusal().message());
        }
    }

    static RefusalException refusal(String key, Object... arguments) {
        return new RefusalException("", "", Message.of(key, arguments));
    }

    private Proposal propose() {
        for (PastedLine line : layout.lines()) {
            if (holdsFigures(line)) {
                fill(line);
            } else if (!takeAreaCaption(line)) {
                headings.addIfHeading(line);
            }
        }
        if (placements.isEmpty()) {
            throw refusal(
                    "paste.nothing",
                    table().title(),
                    table().rows().stream().limit(3).map(TariffRow::title).toList());
        }
        return new Proposal(version, List.copyOf(placements), remarks.finish(version, placements));
    }

    /** A line of figures for a row that cannot be added is reported as left out. */
    private boolean holdsFigures(PastedLine line) {
        String name = line.cell(layout.nameColumn());
        if (!layout.namesRows()) {
            return layout.hasFigures(line);
        }
        if (names().knows(name)) {
            return line.cells().size() > layout.nameColumn() + 1;
        }
        if (!layout.hasFigures(line) || captionOf(line).isPresent()) {
            return false;
        }
        boolean canAdd = table().openRows()
                && (new TariffRowEdits(version, table()).rowKind() == TariffRowEdits.RowKind.GROUP
                        ? TariffRowNameMatcher.looksLikeGroup(name)
                        : !name.isEmpty());
        if (!canAdd) {
            remarks.lineLeftOut(line.text());
        }
        return canAdd;
    }

    private Optional<String> captionOf(PastedLine line) {
        List<String> texts =
                line.cells().stream().filter(cell -> !cell.isEmpty()).distinct().toList();
        return hasAreas() && (texts.size() == 1 || !line.aligned())
                ? TariffAreaNameMatcher.inCaption(String.join(" ", texts))
                : Optional.empty();
    }

    private boolean takeAreaCaption(PastedLine line) {
        Optional<String> area = captionOf(line);
        area.ifPresent(this::enterArea);
        areaNamed |= area.isPresent();
        return area.isPresent();
    }

    private boolean hasAreas() {
        return version.family() == Family.DISTRIBUTION && TariffAreas.holdsRates(tableId);
    }

    private void enterArea(String name) {
        Optional<String> known = TariffAreaNameMatcher.among(new TariffAreas(version).names(), name);
        if (known.isEmpty()) {
            if (tableId.equals(DistributionTariff.RATES) && !placements.isEmpty()) {
                throw refusal("paste.areaTooLate", name);
            }
            version = new TariffAreaEdits(version).add(name);
            remarks.areaAdded(name);
        }
        String entered = TariffAreas.tableOf(known.orElse(name));
        if (!entered.equals(tableId)) {
            lineAbove = Optional.empty();
        }
        tableId = entered;
    }

    private void fill(PastedLine line) {
        String cell = layout.namesRows() ? line.cell(layout.nameColumn()) : currentRow.orElse("");
        if (!layout.namesRows()) {
            remarks.add(Message.of("paste.remark.currentRow", cell));
        }
        String area = line.cell(layout.areaColumn());
        if (hasAreas() && !area.isEmpty()) {
            enterArea(TariffAreaNameMatcher.inCaption(area).orElse(area));
        } else if (hasAreas() && !areaNamed && layout.areaColumn() == PastedTableLayout.NONE) {
            TariffRowNameMatcher.areaCodeOf(cell).ifPresent(this::enterArea);
        }

        PastedLine filled = withMergedCells(line);
        for (String name : names().namesIn(cell)) {
            Optional<TariffRow> existing = names().idOf(name).flatMap(table()::row);
            List<PastedFigure> figures = headings.figuresOf(
                    filled, table(), existing.or(() -> TariffRowNameMatcher.mostAlike(name, table().rows())));
            String row = existing.map(TariffRow::id)
                    .orElseGet(() -> addRow(TariffRowNameMatcher.withoutAreaCode(name), figures));
            figures.forEach(figure -> put(figure, row, line));
        }
        lineAbove = Optional.of(filled);
    }

    /**
     * Fills empty cells from the line above: a rate printed once for sibling groups, such as W-1.1 and W-1.2, is pasted
     * as an empty cell under the first.
     */
    private PastedLine withMergedCells(PastedLine line) {
        String name = line.cell(layout.nameColumn());
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        Optional<PastedLine> twin = lineAbove.filter(other -> line.aligned()
                && !stem.isEmpty()
                && other.cell(layout.nameColumn()).startsWith(stem));
        if (twin.isEmpty()) {
            return line;
        }
        PastedLine above = twin.get();
        List<String> cells = new ArrayList<>();
        int width = Math.max(line.cells().size(), above.cells().size());
        for (int column = 0; column < width; column++) {
            boolean merged = line.cell(column).isEmpty() && ParsedNumberAndUnit.isNumber(above.cell(column));
            cells.add(merged ? above.cell(column) : line.cell(column));
            if (merged) {
                remarks.merged(name);
            }
        }
        return new PastedLine(line.index(), cells, true);
    }

    private String addRow(String name, List<PastedFigure> figures) {
        Set<String> filled = figures.stream()
                .filter(figure -> ParsedNumberAndUnit.isNumber(figure.text()))
                .map(figure -> figure.column().id())
                .collect(Collectors.toSet());
        version = TariffGroupAdder.add(version, table(), name, filled);
        remarks.rowAdded(name);
        return name;
    }

    /** An empty text leaves its cell as it is. */
    private void put(PastedFigure figure, String row, PastedLine line) {
        if (figure.text().isEmpty()) {
            return;
        }
        TariffCellAddress address =
                new TariffCellAddress(tableId, row, figure.column().id());
        TariffColumn column = TariffCellTextFormat.inUnitOf(version.cell(address), figure.column());
        Parsed<EnteredCellValue> input = cellFormat.read(figure.text(), column, numbers);
        input.problem().ifPresent(problem -> {
            throw refusal("editor.notPasted", version.describe(address), problem);
        });
        TariffVersion changed =
                edits.putPublished(version, address, input.found().orElseThrow());
        if (placements.stream().anyMatch(earlier -> earlier.address().equals(address))
                && !VersionChange.same(version.cell(address), changed.cell(address))) {
            throw refusal("paste.twice", version.describe(address));
        }
        version = changed;
        placements.add(
                layout.transposed()
                        ? new Placement(address, figure.source(), line.index())
                        : new Placement(address, line.index(), figure.source()));
    }

    private TariffTable table() {
        return version.table(tableId).orElseThrow();
    }

    private TariffRowNameMatcher names() {
        return new TariffRowNameMatcher(version, table());
    }
}
