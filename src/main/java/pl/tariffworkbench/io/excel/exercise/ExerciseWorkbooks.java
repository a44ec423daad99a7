package pl.tariffworkbench.io.excel.exercise;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.learn.LessonStepTariffCell;
import pl.tariffworkbench.analysis.learn.exercise.Exercise;
import pl.tariffworkbench.analysis.learn.exercise.ExerciseSetSpec;
import pl.tariffworkbench.analysis.learn.exercise.ExplainedWrongAnswer;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.LessonPlaceholderFiller;
import pl.tariffworkbench.text.describe.TariffTableDisplayText;
import pl.tariffworkbench.text.formula.Explanation;

/** Writes a worksheet for trainees and its answer key, as two workbooks, so that the worksheet can be handed out alone. */
public final class ExerciseWorkbooks {

    private final ExerciseSetSpec set;
    private final List<Exercise> exercises;
    private final TariffLibrary library;
    private final Texts texts;
    private final List<SheetColumn> columns;

    public ExerciseWorkbooks(ExerciseSetSpec set, Calculator calculator, Texts texts) {
        this.set = set;
        this.exercises = set.generate(calculator);
        this.library = calculator.library();
        this.texts = texts;
        this.columns = List.of(
                SheetColumn.text(texts.get("exercise.sheet.number"), 6),
                SheetColumn.text(texts.get("exercise.sheet.question"), 76),
                SheetColumn.figures(texts.get("exercise.answer"), 22));
    }

    /** The questions with room for the answers, and the tariff tables to work from. */
    public void writeWorksheet(Path file) throws FileProblem {
        String title = texts.get("exercise.sheet.worksheet");
        WorkbookWriter.inMemory(file, title, texts, book -> {
            SheetWriter sheet = start(book, title);
            exercises.forEach(
                    exercise -> writeQuestion(exercise, sheet).text(texts.unit(exercise.unit()), ExcelStyle.EDITABLE));
            ExerciseTariffSheets.write(tables(), book);
        });
    }

    /** The answers, how they are reached, and the wrong answers to expect. */
    public void writeKey(Path file) throws FileProblem {
        String title = texts.get("exercise.sheet.key");
        WorkbookWriter.inMemory(file, title, texts, book -> {
            SheetWriter sheet = start(book, title);
            WorksheetPageBreaks pages = new WorksheetPageBreaks(sheet);
            exercises.forEach(exercise -> pages.keepTogether(() -> writeSolution(exercise, sheet)));
        });
    }

    private SheetWriter start(WorkbookWriter book, String title) {
        SheetWriter sheet = book.titledSheet(title, columns);
        sheet.paragraph(
                texts.get("exercise.sheet.subtitle", String.valueOf(set.seed()), ExerciseSetSpec.labelOf(set.topic())),
                ExcelStyle.SUBTITLE);
        sheet.gap();
        sheet.frozenHeader();
        return sheet;
    }

    private SheetRowWriter writeQuestion(Exercise exercise, SheetWriter sheet) {
        String question =
                new LessonPlaceholderFiller(List.of(exercise.example()), library, texts).fill(exercise.question());
        return sheet.row().text(String.valueOf(exercise.number())).text(question);
    }

    private void writeSolution(Exercise exercise, SheetWriter sheet) {
        writeAnswer(exercise, exercise.answer(), writeQuestion(exercise, sheet), ExcelStyle.TOTAL);
        sheet.row().text("").across(2, String.join("\n", working(exercise)), ExcelStyle.QUIET);
        for (ExplainedWrongAnswer mistake : exercise.mistakes()) {
            if (mistake.typical()) {
                SheetRowWriter wrong =
                        sheet.row().text("").quietText(texts.get("exercise.sheet.mistake", mistake.diagnosis()));
                writeAnswer(exercise, mistake.answer(), wrong, ExcelStyle.QUIET);
            }
        }
        sheet.gap();
    }

    /** As text, so that it prints like the working beside it, whatever the computer's regional settings. */
    private void writeAnswer(Exercise exercise, Value answer, SheetRowWriter row, ExcelStyle style) {
        row.text(texts.of(exercise.inWords(answer)), style);
    }

    private Set<String> working(Exercise exercise) {
        Set<String> rows = new LinkedHashSet<>();
        Outcome outcome = exercise.example().outcome();
        outcome.lines().forEach(line -> rows.addAll(equations(Explanation.of(line, texts), line.clause())));
        if (outcome.lines().size() > 1) {
            rows.add(total(outcome));
        }
        if (exercise.reasoning().isEmpty()) {
            exercise.findingAsked()
                    .ifPresent(finding -> rows.addAll(
                            equations(Explanation.of(requireNonNull(finding.working()), texts), finding.clause())));
        }
        exercise.reasoning().forEach(finding -> rows.add(inWords(finding)));
        return rows;
    }

    /**
     * The sum of all the lines. Equal lines, such as the weeks of one month, have their working written once, so only
     * this shows how many there are.
     */
    private String total(Outcome outcome) {
        String sum = outcome.lines().stream()
                .map(line -> texts.money(line.amount()))
                .collect(Collectors.joining(" + "))
                .replace("+ −", "− ");
        return texts.get("core.place.problem", Message.of("learn.net"), sum + " = " + texts.money(outcome.net()));
    }

    private String inWords(Finding finding) {
        Message answer = Message.of("core.place.problem", finding.label(), finding.answer());
        return texts.cited(answer, finding.clause()) + ". " + texts.join(" ", finding.reasons());
    }

    private List<String> equations(Explanation explanation, String clause) {
        return explanation.equations().stream()
                .map(step -> String.join(" = ", step.symbol(), step.formula(), String.join(" = ", step.evaluation())))
                .map(equation -> texts.cited(BilingualText.verbatim(equation), clause))
                .toList();
    }

    /** The tables that the exercises use, each once, and those of one version together. */
    private List<TariffTableDisplayText> tables() {
        List<LessonStepTariffCell> cells = exercises.stream()
                .flatMap(exercise -> exercise.cells().stream())
                .sorted(Comparator.comparing(cell -> library.versions().indexOf(cell.version())))
                .toList();
        return LessonStepTariffCell.byTable(cells).stream()
                .map(ofTable -> new TariffTableDisplayText(
                        ofTable.get(0).version(), ofTable.get(0).table(), texts))
                .toList();
    }
}
