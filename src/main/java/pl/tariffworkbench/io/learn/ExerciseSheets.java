package pl.tariffworkbench.io.learn;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.learn.CitedCell;
import pl.tariffworkbench.analysis.learn.Topic;
import pl.tariffworkbench.analysis.learn.exercise.Exercise;
import pl.tariffworkbench.analysis.learn.exercise.ExerciseSet;
import pl.tariffworkbench.analysis.learn.exercise.Mistake;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.excel.sheet.Book;
import pl.tariffworkbench.io.excel.sheet.Formats;
import pl.tariffworkbench.io.excel.sheet.Look;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Explanation;
import pl.tariffworkbench.text.LessonText;
import pl.tariffworkbench.text.TableText;
import pl.tariffworkbench.text.Texts;

/** A worksheet for the room and its answer key, as two workbooks, so that the one can be handed out alone. */
public final class ExerciseSheets {
    private static final int MOST_COLUMNS_UPRIGHT = 4;

    private final ExerciseSet set;
    private final List<Exercise> exercises;
    private final TariffLibrary library;
    private final Texts texts;

    public ExerciseSheets(ExerciseSet set, Calculator calculator, Texts texts) {
        this.set = set;
        this.exercises = set.generate(calculator);
        this.library = calculator.library();
        this.texts = texts;
    }

    /** The questions with room for the answers, and the tariff tables to work from. */
    public void writeWorksheet(Path file) throws FileProblem {
        String title = texts.get("exercise.sheet.worksheet");
        Book.stream(file, title, texts, book -> {
            SheetWriter sheet = start(book, title);
            for (Exercise exercise : exercises) {
                sheet.row()
                        .text(String.valueOf(exercise.number()))
                        .text(question(exercise))
                        .text(texts.unit(exercise.unit()), Look.EDITABLE);
            }
            writeTables(book);
        });
    }

    /** The answers, how they are reached, and the wrong answers to expect. */
    public void writeKey(Path file) throws FileProblem {
        String title = texts.get("exercise.sheet.key");
        Book.stream(file, title, texts, book -> {
            SheetWriter sheet = start(book, title);
            exercises.forEach(exercise -> writeSolution(exercise, sheet));
        });
    }

    private SheetWriter start(Book book, String title) {
        SheetWriter sheet = book.sheet(
                title,
                List.of(
                        SheetColumn.text(texts.get("exercise.sheet.number"), 6),
                        SheetColumn.text(texts.get("exercise.sheet.question"), 86),
                        SheetColumn.figures(texts.get("exercise.answer"), 26)));
        Message topic = set.topic().map(Topic::label).orElse(Message.of("exercise.allTopics"));
        sheet.paragraph(title, Look.TITLE);
        sheet.paragraph(texts.get("exercise.sheet.subtitle", String.valueOf(set.seed()), topic), Look.SUBTITLE);
        sheet.gap();
        sheet.frozenHeader();
        return sheet;
    }

    private void writeSolution(Exercise exercise, SheetWriter sheet) {
        RowWriter row = sheet.row().text(String.valueOf(exercise.number())).text(question(exercise));
        writeAnswer(exercise, exercise.answer(), row, Look.TOTAL);
        sheet.row().text("").across(2, String.join("\n", working(exercise)), Look.QUIET);
        for (Mistake mistake : exercise.mistakes()) {
            if (mistake.typical()) {
                RowWriter wrong =
                        sheet.row().text("").text(texts.get("exercise.sheet.mistake", mistake.diagnosis()), Look.QUIET);
                writeAnswer(exercise, mistake.answer(), wrong, Look.QUIET);
            }
        }
        sheet.gap();
    }

    private void writeAnswer(Exercise exercise, Value answer, RowWriter row, Look look) {
        if (answer instanceof Value.Numeric amount && exercise.unit() == Unit.PLN) {
            row.number(amount.number(), Formats.MONEY_WITH_CURRENCY, look);
        } else {
            row.text(texts.of(exercise.inWords(answer)), look);
        }
    }

    private List<String> working(Exercise exercise) {
        Outcome.Settled outcome = exercise.example().outcome();
        Set<String> rows = new LinkedHashSet<>();
        outcome.lines().forEach(line -> rows.addAll(equations(Explanation.of(line, texts), line.clause())));
        outcome.findings().stream()
                .filter(finding -> finding.working() != null
                        && finding.working().symbol().equals(exercise.asked().name()))
                .findFirst()
                .ifPresent(finding -> rows.addAll(
                        equations(Explanation.of(requireNonNull(finding.working()), texts), finding.clause())));
        for (Finding finding : exercise.reasoning()) {
            Message answer = Message.of("core.place.problem", finding.label(), finding.answer());
            String reasons = finding.reasons().stream().map(texts::of).collect(Collectors.joining(" "));
            rows.add(texts.cited(answer, finding.clause()) + ". " + reasons);
        }
        return List.copyOf(rows);
    }

    private List<String> equations(Explanation explanation, String clause) {
        return explanation.equations().stream()
                .map(step -> texts.cited(
                        LocalText.verbatim(
                                String.join(" = ", step.symbol(), step.formula(), step.numbers(), step.result())),
                        clause))
                .toList();
    }

    /** Whole tables, since finding the right cell is a part of each exercise. */
    private void writeTables(Book book) {
        Map<List<String>, CitedCell> tables = new LinkedHashMap<>();
        exercises.stream()
                .flatMap(exercise -> exercise.cells().stream())
                .sorted(Comparator.comparing(cell -> library.versions().indexOf(cell.version())))
                .forEach(cell -> tables.putIfAbsent(
                        List.of(cell.version().id(), cell.address().table()), cell));
        // A sheet is shrunk to the width of the page, so a wide table would make the others too small to read.
        Map<Boolean, List<CitedCell>> byWidth = tables.values().stream()
                .collect(Collectors.partitioningBy(cell -> widthOf(cell) > MOST_COLUMNS_UPRIGHT));
        byWidth.values().stream().filter(alike -> !alike.isEmpty()).forEach(alike -> writeTables(alike, book));
    }

    private void writeTables(List<CitedCell> tables, Book book) {
        int widest = tables.stream().mapToInt(ExerciseSheets::widthOf).max().orElseThrow();
        List<SheetColumn> columns = new ArrayList<>();
        columns.add(SheetColumn.text("", widest > MOST_COLUMNS_UPRIGHT ? 12 : 54));
        columns.addAll(Collections.nCopies(widest, SheetColumn.figures("", 18)));
        SheetWriter sheet = book.sheet(texts.get("exercise.tables"), columns);
        sheet.paragraph(texts.get("exercise.tables"), Look.TITLE);
        tables.forEach(cell -> writeTable(new TableText(cell.version(), cell.table(), texts), sheet));
    }

    private static int widthOf(CitedCell cell) {
        return TableText.columnsOf(cell.table()).size();
    }

    private static void writeTable(TableText table, SheetWriter sheet) {
        List<TariffColumn> columns = TableText.columnsOf(table.table());
        sheet.gap();
        sheet.paragraph(table.caption(), Look.HEADING);
        RowWriter header = sheet.row().text("", Look.HEADER);
        columns.forEach(column -> header.text(table.heading(column), Look.HEADER));
        for (TariffRow row : table.table().rows()) {
            RowWriter cells = sheet.row().text(table.heading(row));
            columns.forEach(column -> cells.text(table.cell(row, column)));
        }
    }

    private String question(Exercise exercise) {
        return new LessonText(List.of(exercise.example()), library, texts).fill(exercise.question());
    }
}
