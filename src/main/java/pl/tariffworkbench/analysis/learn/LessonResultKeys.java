package pl.tariffworkbench.analysis.learn;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * Keys of the lines, findings and symbols that a lesson step gives, or that a number in a picture needs. The presenter
 * shows the number once steps have given all its keys.
 */
public record LessonResultKeys(Set<Key> all) {

    /** No keys: for a step that gives no result, and for a number that no step gives. */
    public static final LessonResultKeys NONE = new LessonResultKeys(Set.of());

    /** The total of a whole lesson, which only its conclusion gives. */
    public static final LessonResultKeys TOTAL =
            new LessonResultKeys(Set.of(new Key("", Message.of("learn.net"), null)));

    /** Identifies a line, a finding or a symbol. It stays the same when the lesson is calculated again. */
    public record Key(String item, Phrase label, @Nullable DayRange period) {}

    public LessonResultKeys {
        all = Set.copyOf(all);
    }

    public static LessonResultKeys of(Item item, Line line) {
        return new LessonResultKeys(Set.of(new Key(item.id(), line.component(), line.period())));
    }

    public static LessonResultKeys of(Item item, Finding finding) {
        return of(item, finding.label());
    }

    /** The key of an intermediate symbol, such as a count of hours. */
    public static LessonResultKeys of(Item item, Term.Symbolic symbol) {
        return of(item, symbol.meaning());
    }

    /** The key of the finding or the symbol with this label. */
    public static LessonResultKeys of(Item item, Phrase label) {
        return new LessonResultKeys(Set.of(new Key(item.id(), label, null)));
    }

    public static LessonResultKeys of(Item item, List<Line> lines) {
        return union(lines.stream().map(line -> of(item, line)).toList());
    }

    public static LessonResultKeys union(Collection<LessonResultKeys> parts) {
        return new LessonResultKeys(
                parts.stream().flatMap(part -> part.all.stream()).collect(Collectors.toSet()));
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public boolean contains(LessonResultKeys other) {
        return all.containsAll(other.all);
    }

    public boolean overlaps(LessonResultKeys other) {
        return !Collections.disjoint(all, other.all);
    }
}
