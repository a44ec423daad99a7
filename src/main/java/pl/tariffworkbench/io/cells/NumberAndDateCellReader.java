package pl.tariffworkbench.io.cells;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;

/**
 * Reads the numbers and dates of one table. An ambiguous cell is decided by the rest of its column, or else by the
 * user, or else refused. Every inference is recorded as a note.
 */
public final class NumberAndDateCellReader {

    private static final Pattern DATE_NUMBER = Pattern.compile("\\d{5}([.,]\\d{1,15})?");
    private static final Set<String> BLANK_MARKERS =
            Set.of("-", "--", "–", "—", "null", "none", "nan", "na", "n/a", "n/d", "nd.");
    private static final int LONGEST_BLANK_MARKER = 4;
    private static final BigDecimal MINUTES_IN_DAY = BigDecimal.valueOf(24 * 60);

    private final HeadedTable table;
    private final ImportAnswers answers;
    private final boolean previewsAmbiguousDates;
    private final ColumnFormatEvidence<DecimalMark> marks;
    private final ColumnFormatEvidence<DayMonthOrder> orders;
    private final Set<ImportQuestion<?>> questions = new HashSet<>();
    private final Set<ImportQuestion<?>> open = new HashSet<>();
    private final Map<String, Message> notes = new LinkedHashMap<>();

    public NumberAndDateCellReader(HeadedTable table, ImportAnswers answers) {
        this(table, answers, false);
    }

    /** A reader that previews ambiguous dates takes their day first while that question is open, and refuses none. */
    public NumberAndDateCellReader(HeadedTable table, ImportAnswers answers, boolean previewsAmbiguousDates) {
        this.table = table;
        this.answers = answers;
        this.previewsAmbiguousDates = previewsAmbiguousDates;
        this.marks = new ColumnFormatEvidence<>(table, FileNumberParser::markShownBy);
        this.orders = new ColumnFormatEvidence<>(
                table,
                text -> DateCellSplitter.orderShownBy(
                        DateCellSplitter.split(text).date()));
    }

    /** Whether some cell can be read in two ways, and neither the file nor the user has settled it. */
    public boolean isOpen(ImportQuestion<?> question) {
        return open.contains(question);
    }

    /** The questions that the cells read so far have raised, answered or not. */
    public Set<ImportQuestion<?>> questions() {
        return Set.copyOf(questions);
    }

    public List<Message> notes() {
        return List.copyOf(notes.values());
    }

    /** Empty, or a dash or a word that programs write for no value. */
    public boolean isBlank(RawCell cell, int column) {
        if (cell.text().length() <= LONGEST_BLANK_MARKER
                && BLANK_MARKERS.contains(cell.text().toLowerCase(Locale.ROOT))) {
            note("table.note.blank", column, cell.text(), "");
            return true;
        }
        return cell.isEmpty();
    }

    /** Refuses an error, and a formula with no result. */
    public static String text(RawCell cell) throws UnreadableCellException {
        return switch (cell.type()) {
            case ERROR -> throw new UnreadableCellException("table.cell.error", Value.of(cell.text()));
            case UNCALCULATED -> throw new UnreadableCellException("table.cell.uncalculated");
            default -> cell.text();
        };
    }

    /** The unit written in a number's cell; empty if there is none. Whoever reads the number must check it. */
    public static String unitIn(RawCell cell) {
        return cell.type() == RawCell.Type.PERCENT ? Unit.PERCENT.code() : FileNumberParser.unitIn(cell.text());
    }

    public static boolean looksLikeNumber(RawCell cell) {
        return cell.type() == RawCell.Type.NUMBER || FileNumberParser.looksLikeNumber(cell.text());
    }

    public BigDecimal number(RawCell cell, int column) throws UnreadableCellException {
        String text = FileNumberParser.withoutUnit(text(cell));
        if (cell.type() == RawCell.Type.DATE) {
            throw new UnreadableCellException("table.number.isDate", text);
        }
        if (cell.type() != RawCell.Type.TEXT) {
            return FileNumberParser.withinLimits(new BigDecimal(text));
        }
        if (!FileNumberParser.isAmbiguous(text)) {
            return FileNumberParser.read(text);
        }
        Optional<DecimalMark> inferred = marks.inColumn(column);
        if (inferred.isEmpty()) {
            Optional<DecimalMark> answer = ask(ImportQuestion.DECIMAL_MARK);
            if (answer.isPresent()) {
                return FileNumberParser.read(text, answer.get());
            }
        }
        Optional<DecimalMark> found = inferred.or(() -> usualMark(text));
        if (found.isEmpty()) {
            open.add(ImportQuestion.DECIMAL_MARK);
            throw new UnreadableCellException("table.number.ambiguous", text);
        }
        DecimalMark mark = found.get();
        BigDecimal number = FileNumberParser.read(text, mark);
        note("table.note.number", column, text, Message.of("table.note.mark." + mark.code()));
        return number;
    }

    /** Reads money, rounded to the grosz with a note: a spreadsheet's formula may show 1234.57 and hold 1234.5678. */
    public BigDecimal amount(RawCell cell, int column) throws UnreadableCellException {
        BigDecimal number = number(cell, column);
        BigDecimal rounded = Money.rounded(number).zloty();
        if (rounded.compareTo(number) == 0) {
            return number;
        }

        note("table.note.rounded", column, cell.text(), rounded);
        return rounded;
    }

    /** Empty if the cell cannot be read. */
    public Optional<BigDecimal> findNumber(RawCell cell, int column) {
        try {
            return Optional.of(number(cell, column));
        } catch (UnreadableCellException unreadable) {
            return Optional.empty();
        }
    }

    public CellDateTime stamp(RawCell cell, int column) throws UnreadableCellException {
        String text = text(cell);
        if (DATE_NUMBER.matcher(text).matches()) {
            CellDateTime stamp = fromDateNumber(new BigDecimal(text.replace(',', '.')));
            note("table.note.dateNumber", column, text, stamp.date());
            return stamp;
        }
        DateCellSplitter.Parts parts = DateCellSplitter.split(text);
        LocalDate date =
                UnreadableCellException.orThrow(DateCellSplitter.day(parts.date(), orderOf(parts.date(), column)));
        return new CellDateTime(date, parts.time().isEmpty() ? null : time(RawCell.ofText(parts.time())));
    }

    /** Reads a month, or the first day of one, which is how a spreadsheet stores a month. */
    public YearMonth month(RawCell cell, int column) throws UnreadableCellException {
        String text = text(cell).replaceFirst("^(\\d{4})(\\d\\d)$", "$1-$2");
        // As a number, October's 2013.10 loses its zero and would pass for January.
        Optional<YearMonth> month = text.matches("\\d{4}\\.1")
                ? Optional.empty()
                : MonthAndDateTimeParser.month(text).found();
        if (month.isPresent()) {
            return month.get();
        }
        if (DateCellSplitter.looksLikeDate(cell) || DATE_NUMBER.matcher(text).matches()) {
            LocalDate day = stamp(cell, column).date();
            if (day.getDayOfMonth() == 1) {
                return YearMonth.from(day);
            }
        }
        throw new UnreadableCellException("form.typed.notMonth", Value.of(text));
    }

    public static ClockTime time(RawCell cell) throws UnreadableCellException {
        return ClockTime.parse(text(cell))
                .orElseThrow(() -> new UnreadableCellException("table.time.unreadable", Value.of(cell.text())));
    }

    private CellDateTime fromDateNumber(BigDecimal days) throws UnreadableCellException {
        long minutes =
                days.multiply(MINUTES_IN_DAY).setScale(0, RoundingMode.HALF_UP).longValue();
        LocalDateTime moment = table.source().dayZero().atStartOfDay().plusMinutes(minutes);
        if (!InputSanityLimits.allowYear(moment.getYear())) {
            throw new UnreadableCellException(InputSanityLimits.yearOutOfRange());
        }
        Duration time = Duration.between(LocalTime.MIDNIGHT, moment.toLocalTime());
        return new CellDateTime(
                moment.toLocalDate(), time.isZero() ? null : new ClockTime(time, ClockTime.Form.CLOCK, false, null));
    }

    private DayMonthOrder orderOf(String date, int column) throws UnreadableCellException {
        if (!DateCellSplitter.needsOrder(date)) {
            return DateCellSplitter.orderShownBy(date).orElse(DayMonthOrder.DMY);
        }
        Optional<DayMonthOrder> settled = orders.inColumn(column).or(() -> ask(ImportQuestion.DAY_ORDER));
        if (settled.isPresent()) {
            return settled.get();
        }
        Optional<DayMonthOrder> elsewhere = Lists.only(orders.inAnyColumn());
        if (elsewhere.isEmpty()) {
            open.add(ImportQuestion.DAY_ORDER);
            if (previewsAmbiguousDates) {
                return ImportQuestion.DAY_ORDER.fallback();
            }
            throw new UnreadableCellException("table.date.ambiguous", date);
        }
        DayMonthOrder order = elsewhere.get();
        note("table.note.order", column, date, UnreadableCellException.orThrow(DateCellSplitter.day(date, order)));
        return order;
    }

    private <T extends Enum<T> & CodedEnum> Optional<T> ask(ImportQuestion<T> question) {
        questions.add(question);
        return answers.to(question);
    }

    /**
     * The decimal mark implied by the CSV separator. With commas, it is a dot unless the file shows otherwise. With
     * semicolons, it is a comma if another column agrees. A mark is never read as a thousands separator on such
     * grounds.
     */
    private Optional<DecimalMark> usualMark(String text) {
        List<DecimalMark> shown = marks.inAnyColumn();
        String separator = table.source().separator();
        if (separator.equals(",") && text.contains(".") && !shown.contains(DecimalMark.COMMA)) {
            return Optional.of(DecimalMark.DOT);
        }
        boolean polish = separator.equals(";") && text.contains(",") && shown.equals(List.of(DecimalMark.COMMA));
        return polish ? Optional.of(DecimalMark.COMMA) : Optional.empty();
    }

    /** Adds a note once for each column, with the first example. */
    private void note(String key, int column, String example, Object reading) {
        notes.computeIfAbsent(
                key + column, unused -> Message.of(key, Value.of(table.nameOf(column)), example, reading));
    }
}
