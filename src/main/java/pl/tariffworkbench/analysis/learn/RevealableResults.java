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
 * Keys of the lines, findings and symbols that a lesson step gives or a picture's number needs; the number is shown
 * once steps have given all its keys. A presenter shows a figure once steps have given all its sources.
 */
public record RevealableResults(Set<Source> all) {

    /** For a step that gives nothing, and for a figure that no step gives. */
    public static final RevealableResults NONE = new RevealableResults(Set.of());

    /** The total of a whole lesson, which only its conclusion gives. */
    public static final RevealableResults TOTAL =
            new RevealableResults(Set.of(new Source("", Message.of("learn.net"), null)));

    /** A line, a finding or a symbol, named in a way that outlives a new calculation. */
    public record Source(
            String item, Phrase label, @Nullable DayRange period) {}

    public RevealableResults {
        all = Set.copyOf(all);
    }

    public static RevealableResults of(Item item, Line line) {
        return new RevealableResults(Set.of(new Source(item.id(), line.component(), line.period())));
    }

    public static RevealableResults of(Item item, Finding finding) {
        return ofFinding(item, finding.label());
    }

    /** A symbol that leads up to a result, such as a count of hours. */
    public static RevealableResults of(Item item, Term.Symbolic symbol) {
        return new RevealableResults(Set.of(new Source(item.id(), symbol.meaning(), null)));
    }

    public static RevealableResults ofFinding(Item item, Phrase label) {
        return new RevealableResults(Set.of(new Source(item.id(), label, null)));
    }

    public static RevealableResults of(Item item, List<Line> lines) {
        return union(lines.stream().map(line -> of(item, line)).toList());
    }

    public static RevealableResults union(Collection<RevealableResults> parts) {
        return new RevealableResults(
                parts.stream().flatMap(part -> part.all.stream()).collect(Collectors.toSet()));
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public boolean contains(RevealableResults other) {
        return all.containsAll(other.all);
    }

    public boolean overlaps(RevealableResults other) {
        return !Collections.disjoint(all, other.all);
    }
}
