package pl.tariffworkbench.analysis.learn.picture;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Phrase;

/** A calendar of an item's input dates and the dates that result from them, in date order. */
public record CalendarPicture(List<Mark> marks) implements Picture {

    /** A marked day. An input date has no keys. */
    public record Mark(Phrase label, LocalDate day, LessonResultKeys keys) {

        public boolean isResult() {
            return !keys.isEmpty();
        }
    }

    /** For an item that charges nothing, and whose findings are days. */
    static Optional<CalendarPicture> of(SettledItemForTeaching example) {
        List<Mark> marks = new ArrayList<>();
        for (Finding finding : example.outcome().findings()) {
            if (finding.day() != null) {
                marks.add(new Mark(finding.label(), finding.day(), LessonResultKeys.of(example.item(), finding)));
            }
        }
        if (marks.isEmpty() || example.isPriced()) {
            return Optional.empty();
        }

        for (Field<?> field : example.rule().fieldsUnder(example.tariff().version())) {
            if (field.kind().type() == FieldKind.Type.DAY
                    && example.inputs().find(field).orElse(null) instanceof LocalDate day) {
                marks.add(new Mark(field.label(), day, LessonResultKeys.NONE));
            }
        }
        marks.sort(Comparator.comparing(Mark::day).thenComparing(Mark::isResult));
        return Optional.of(new CalendarPicture(marks));
    }

    /** The months that have a marked day. */
    public List<YearMonth> months() {
        return marks.stream().map(mark -> YearMonth.from(mark.day())).distinct().toList();
    }
}
