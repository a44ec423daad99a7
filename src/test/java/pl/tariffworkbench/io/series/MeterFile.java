package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.io.cells.DayMonthOrder;
import pl.tariffworkbench.io.cells.DecimalMark;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.series.layout.MeterValueKind;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.MeterClock;
import pl.tariffworkbench.io.series.time.TimestampMeaning;

/** One series of hourly amounts, written in a layout that is drawn at random, with the true answer to each question. */
final class MeterFile {

    private static final GasCalendar CALENDAR = new GasCalendar(LocalTime.of(6, 0));

    private enum Numbers {
        AMOUNTS,
        INDEX,
        INDEX_AND_AMOUNTS,
        TWO_INDEXES,
        HOURS_ACROSS
    }

    private record Interval(
            ZonedDateTime start, ZonedDateTime end, BigDecimal amount, BigDecimal before, BigDecimal after) {}

    private record Column(String heading, Function<Interval, String> cell) {}

    private final Random random;
    private final Numbers numbers;
    private final boolean polish;
    private final boolean daily;
    private final boolean ending;
    private final List<Interval> intervals = new ArrayList<>();
    private final DayRange days;
    private final String valueHeading;
    private final String text;

    MeterFile(Random random) {
        this.random = random;
        numbers = pick(Numbers.values());
        polish = random.nextBoolean();
        daily = numbers != Numbers.HOURS_ACROSS && random.nextBoolean();
        ending = !daily && numbers != Numbers.INDEX && numbers != Numbers.HOURS_ACROSS && random.nextBoolean();
        // The first two dates lead up to a change of the clocks.
        LocalDate first = LocalDate.parse(pick("2024-03-29", "2024-10-25", "2025-01-13", "2025-07-14", "2024-12-30"));
        days = new DayRange(first, first.plusDays(daily ? 2 + random.nextInt(40) : 1 + random.nextInt(2)));
        measure(numbers == Numbers.HOURS_ACROSS ? 60 : pick(60, 60, 30, 15));

        valueHeading = (switch (numbers) {
                    case INDEX -> word("Stan licznika|Wskazanie|Odczyt|Wartość", "Index|Meter reading|Counter|Value");
                    case TWO_INDEXES -> word("Stan końcowy|Wskazanie do", "Closing index|Current reading");
                    default -> word("Zużycie|Pobór|Ilość|Wartość|Kotłownia", "Consumption|Usage|Volume|Value|Boiler");
                })
                + pick(" [m3]", " (m³)", " m3");
        text = numbers == Numbers.HOURS_ACROSS ? hoursAcross() : rowsDown();
    }

    String text() {
        return text;
    }

    BigDecimal total() {
        return intervals.stream().map(Interval::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    DayRange days() {
        return days;
    }

    String valueHeading() {
        return valueHeading;
    }

    ImportAnswers trueAnswers() {
        TimestampMeaning marking = ending ? TimestampMeaning.ENDING : TimestampMeaning.BEGINNING;
        return ImportAnswers.NONE
                .with(SeriesQuestions.UNIT, SeriesUnit.M3)
                .with(SeriesQuestions.KIND, numbers == Numbers.INDEX ? MeterValueKind.INDEX : MeterValueKind.AMOUNT)
                .with(
                        SeriesQuestions.MARKING,
                        numbers == Numbers.HOURS_ACROSS ? TimestampMeaning.GAS_DAY_HOUR : marking)
                .with(SeriesQuestions.CLOCK, MeterClock.OFFICIAL)
                .with(SeriesQuestions.OUTLIERS, SuspectValuePolicy.KEEP)
                .with(ImportQuestion.DECIMAL_MARK, polish ? DecimalMark.COMMA : DecimalMark.DOT)
                .with(ImportQuestion.DAY_ORDER, DayMonthOrder.DMY);
    }

    /** The index has five or six digits, and may run out of them. */
    private void measure(int minutes) {
        int places = random.nextInt(4);
        int usual = pick(8, 60, 400) * (int) Math.pow(10, places);
        BigDecimal limit = BigDecimal.valueOf(usual > 60 * Math.pow(10, places) ? 1_000_000 : 100_000);
        BigDecimal index = limit.subtract(BigDecimal.valueOf(pick(15, 500, 41_000, 88_000)));

        ZonedDateTime start = CALENDAR.startOf(days.from());
        while (start.isBefore(CALENDAR.startOf(days.to().plusDays(1)))) {
            ZonedDateTime end = daily ? start.plusDays(1) : start.plusMinutes(minutes);
            boolean idle = !intervals.isEmpty() && random.nextInt(10) == 0;
            BigDecimal amount = BigDecimal.valueOf(idle ? 0 : usual / 2 + random.nextInt(usual), places);
            BigDecimal after = index.add(amount).remainder(limit);
            intervals.add(new Interval(start, end, amount, index, after));
            index = after;
            start = end;
        }
    }

    private String rowsDown() {
        List<Column> figures = new ArrayList<>(valueColumns());
        figures.addAll(otherColumns());
        Collections.shuffle(figures, random);
        List<Column> columns = new ArrayList<>(timeColumns());
        columns.addAll(figures);

        List<Interval> rows = new ArrayList<>(intervals);
        if (numbers == Numbers.INDEX) {
            Interval last = rows.get(rows.size() - 1);
            rows.add(new Interval(last.end(), last.end(), BigDecimal.ZERO, last.after(), last.after()));
        }
        if (random.nextInt(4) == 0) {
            Collections.reverse(rows);
        }
        return table(
                columns.stream().map(Column::heading).toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> column.cell().apply(row))
                                .toList())
                        .toList());
    }

    private List<Column> timeColumns() {
        String date = pick("uuuu-MM-dd", "dd.MM.uuuu", "dd/MM/uuuu", "uuuuMMdd");
        if (daily) {
            return numbers == Numbers.INDEX || random.nextBoolean()
                    ? List.of(time(word("Data|Doba gazowa", "Date|Gas day"), date))
                    : List.of(time(word("Od", "From"), date), time(word("Do", "To"), date));
        }
        return switch (random.nextInt(3)) {
            case 0 -> List.of(time(word("Czas|Data i godzina", "Timestamp|Time"), date + " HH:mm"));
            case 1 -> List.of(time(word("Data", "Date"), date), time(word("Godzina", "Hour|Time"), "HH:mm"));
            default -> List.of(time(word("Czas", "Time"), "uuuu-MM-dd'T'HH:mm:ssXXX"));
        };
    }

    private List<Column> valueColumns() {
        Column amounts = new Column(valueHeading, row -> number(row.amount()));
        return switch (numbers) {
            case AMOUNTS, HOURS_ACROSS -> List.of(amounts);
            case INDEX -> List.of(new Column(valueHeading, row -> number(row.before())));
            case INDEX_AND_AMOUNTS ->
                List.of(
                        amounts,
                        new Column(
                                word("Stan|Licznik|Odczyt", "Index|Meter|Total") + " [m3]",
                                row -> number(row.after())));
            case TWO_INDEXES ->
                List.of(
                        new Column(valueHeading, row -> number(row.after())),
                        new Column(
                                word("Stan początkowy", "Opening index") + " " + valueHeading.replaceFirst(".* ", ""),
                                row -> number(row.before())));
        };
    }

    private List<Column> otherColumns() {
        return Stream.of(
                        new Column(word("Moc umowna", "Contracted capacity") + " [m3/h]", row -> "650"),
                        new Column(
                                word("Temperatura|T [°C]", "Temperature|Temp"),
                                row -> String.valueOf(random.nextInt(20) - 5)),
                        new Column(
                                word("Nominacja", "Forecast") + " [m3]", row -> String.valueOf(50 + random.nextInt(9))),
                        new Column(
                                word("Współczynnik konwersji", "Calorific value"),
                                row -> number(new BigDecimal("11.25"))),
                        new Column(word("Nr gazomierza|Punkt poboru", "Meter number|MPRN"), row -> "4471203"),
                        new Column("Status", row -> pick("OK", "OK", "E")),
                        new Column("X", row -> String.valueOf(random.nextInt(100))))
                .filter(column -> random.nextInt(4) == 0)
                .toList();
    }

    private String hoursAcross() {
        String prefix = pick("H", "h", "Godz. ", "");
        List<String> headings = new ArrayList<>(List.of(word("Doba|Doba gazowa", "Date|Gas day")));
        IntStream.rangeClosed(1, 25).forEach(hour -> headings.add(prefix + hour));

        List<List<String>> rows = new ArrayList<>();
        for (DayRange day : days.inBlocksOf(1)) {
            List<String> cells = new ArrayList<>(List.of(day.from().toString()));
            intervals.stream()
                    .filter(hour -> CALENDAR.gasDayOf(hour.start().toInstant()).equals(day.from()))
                    .forEach(hour -> cells.add(number(hour.amount())));
            rows.add(cells);
        }
        return table(headings, rows);
    }

    private String table(List<String> headings, List<List<String>> rows) {
        String separator = polish ? pick(";", "\t") : pick(",", ";");
        String title = pick("", "", word("Raport z odczytów", "Meter report") + "\n\n");
        return Stream.concat(Stream.of(headings), rows.stream())
                .map(cells -> String.join(separator, cells))
                .collect(Collectors.joining("\n", title, "\n"));
    }

    private Column time(String heading, String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
        return new Column(heading, row -> format.format(ending ? row.end() : row.start()));
    }

    private String number(BigDecimal number) {
        return number.toPlainString().replace('.', polish ? ',' : '.');
    }

    /** One of the words between the bars, in the file's language. */
    private String word(String inPolish, String inEnglish) {
        return pick((polish ? inPolish : inEnglish).split("\\|", -1));
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
