package pl.tariffworkbench.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Splits the lines of a recorder's log, whose columns are set apart only by spaces.
 *
 * @param aligned whether two or more spaces part the columns, so that a cell may hold single ones
 * @param joinsTime whether a date and the time after it share a heading
 * @param width how many cells a row of data has
 * @param header the line above the data; empty if there is none
 */
record SpaceDelimitedLogSplitter(boolean aligned, boolean joinsTime, int width, String header) {

    private static final Pattern DATA = Pattern.compile("\\d{1,4}[-./]\\d{1,4}\\S* .*\\d.*");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[\\t;|\"]|(?<!\\d),|,(?!\\d)|[-./:+]\\d+,");
    private static final Pattern WIDE_GAP = Pattern.compile(" {2,}");

    /** A unit in brackets stays with its heading. */
    private static final Pattern GAP = Pattern.compile(" ++(?![\\[(])");

    private static final Pattern TIME = Pattern.compile("\\d\\d?:\\d\\d.*");
    private static final Pattern THOUSANDS = Pattern.compile(" \\d{1,3} \\d{3}(?!\\d)");

    /** Empty unless the top lines are dates and numbers, with no other separator between them. */
    static Optional<SpaceDelimitedLogSplitter> in(String sample) {
        List<String> lines = sample.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(CsvOrXlsxTable.TOP_ROWS)
                .toList();
        List<String> data = lines.stream().filter(DATA.asMatchPredicate()).toList();
        if (data.isEmpty()) {
            return Optional.empty();
        }
        int first = lines.indexOf(data.get(0));
        if (lines.stream().skip(Math.max(0, first - 1)).anyMatch(OTHER_SEPARATOR.asPredicate())) {
            return Optional.empty();
        }
        String header = first == 0 ? "" : lines.get(first - 1);
        int alignedWidth = WIDE_GAP.split(data.get(0)).length;
        if (alignedWidth > 1 && WIDE_GAP.split(header).length == alignedWidth) {
            return Optional.of(new SpaceDelimitedLogSplitter(true, false, alignedWidth, header));
        }
        // "1 250" may be one number or two.
        if (THOUSANDS.matcher(data.get(0)).find()) {
            return Optional.empty();
        }

        String[] words = GAP.split(data.get(0), -1);
        int headings = GAP.split(header).length;
        boolean joinsTime = words.length > 1 && TIME.matcher(words[1]).matches() && headings != words.length;
        int width = words.length - (joinsTime ? 1 : 0);
        boolean fits = header.isEmpty() || headings == width || width == 2;
        return fits ? Optional.of(new SpaceDelimitedLogSplitter(false, joinsTime, width, header)) : Optional.empty();
    }

    /** A line that does not split like the others stays whole, so that no number moves to another column. */
    List<String> split(String written) {
        String line = written.strip();
        List<String> cells = new ArrayList<>(List.of((aligned ? WIDE_GAP : GAP).split(line)));
        if (line.equals(header)) {
            // In a table of a date and one number, a heading may have several words.
            return cells.size() > width ? List.of(GAP.split(line, width)) : cells;
        }
        if (joinsTime && cells.size() > 1 && TIME.matcher(cells.get(1)).matches()) {
            String time = cells.remove(1);
            cells.set(0, cells.get(0) + " " + time);
        }
        return cells.size() == width && DATA.matcher(line).matches() ? cells : List.of(line);
    }
}
