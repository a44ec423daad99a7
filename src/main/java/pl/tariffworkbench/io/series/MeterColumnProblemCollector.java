package pl.tariffworkbench.io.series;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.table.RawRow;

/** Collects what is wrong or doubtful in one column's values while they are read. */
final class MeterColumnProblemCollector {

    /** A row with the same time as an earlier row. */
    record Duplicate(int row, int firstRow, Instant start) {}

    private final SeriesTable table;
    private final int column;
    private final ImportAnswers answers;
    private final List<ImportRowProblem> badRows = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();
    private final List<Message> estimates = new ArrayList<>();
    private final List<Duplicate> duplicates = new ArrayList<>();
    private final Set<ImportQuestion<?>> raised = new HashSet<>();

    MeterColumnProblemCollector(SeriesReadRequest request, int column) {
        this.table = request.table();
        this.column = column;
        this.answers = request.answers();
    }

    void reject(RawRow row, Message cause) {
        badRows.add(table.problemAt(row, column, cause));
    }

    void note(RawRow row, Message remark) {
        notes.add(table.problemAt(row, column, remark).message());
    }

    /** Notes that some hours or days got a share of a longer amount instead of a reading of their own. */
    void noteEstimate(Message remark) {
        estimates.add(remark);
    }

    void note(Message remark) {
        notes.add(remark);
    }

    /**
     * Marks a row that raises a question. It is a bad row until that is answered, and a note afterwards.
     *
     * @return the answer, or the question's fallback while there is none
     */
    <T extends Enum<T> & CodedEnum> T ask(ImportQuestion<T> question, RawRow row, Message doubt) {
        raised.add(question);
        Optional<T> answer = answers.to(question);
        answer.ifPresentOrElse(
                given -> noteAnswer(row, doubt, question.answer(given)),
                () -> reject(row, Message.of("series.value.unanswered", doubt)));
        return answer.orElse(question.fallback());
    }

    /** Notes how a doubtful row was treated. */
    void noteAnswer(RawRow row, Message doubt, ImportQuestion.Answer answer) {
        note(row, Message.of("series.value.answered", doubt, answer.label()));
    }

    /** Merges two amounts for the same time by the duplicate policy. "First" and "last" refer to the file's order. */
    TimedMeterAmount merge(TimedMeterAmount one, TimedMeterAmount other) {
        TimedMeterAmount first = one.row().number() <= other.row().number() ? one : other;
        TimedMeterAmount second = first.equals(one) ? other : one;
        duplicates.add(new Duplicate(second.row().number(), first.row().number(), first.start()));
        if (first.value().compareTo(second.value()) != 0) {
            raised.add(SeriesQuestions.DUPLICATES);
        }
        DuplicateRowPolicy policy = answers.to(SeriesQuestions.DUPLICATES).orElse(DuplicateRowPolicy.FIRST);
        return switch (policy) {
            case FIRST -> first;
            case LAST -> second;
            case SUM -> first.withValue(first.value().add(second.value()));
        };
    }

    void addAll(MeterColumnProblemCollector other) {
        badRows.addAll(other.badRows);
        notes.addAll(other.notes);
        estimates.addAll(other.estimates);
        duplicates.addAll(other.duplicates);
        raised.addAll(other.raised);
    }

    boolean raised(ImportQuestion<?> question) {
        return raised.contains(question);
    }

    List<ImportRowProblem> badRows() {
        return badRows;
    }

    List<Message> notes() {
        return notes;
    }

    List<Message> estimates() {
        return estimates;
    }

    List<Duplicate> duplicates() {
        return duplicates;
    }
}
