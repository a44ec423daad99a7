package pl.tariffworkbench.io.tariff.paste;

import java.util.List;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;

/**
 * One line of a pasted table.
 *
 * @param index its place among the pasted rows, from 0
 * @param aligned whether empty cells keep the others in their columns, as tabs do and spaces do not
 */
record PastedLine(int index, List<String> cells, boolean aligned) {

    PastedLine {
        cells = cells.stream()
                .map(cell -> cell.replaceAll("[\\r\\n]+", " ").replaceAll("^[\\s\\u00A0]+|[\\s\\u00A0]+$", ""))
                .toList();
    }

    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    String text() {
        return String.join(" ", cells).strip();
    }

    boolean hasFigureAfter(int column) {
        return cells.stream()
                .skip(column + 1L)
                .anyMatch(cell -> ParsedNumberAndUnit.isNumber(cell) || cell.startsWith("="));
    }

    boolean isColumnNumbers() {
        return cells.size() > 2 && NameColumnAndNumberRowFinder.areColumnNumbers(cells);
    }
}
