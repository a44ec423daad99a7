package pl.tariffworkbench.domain.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;

/**
 * The result of settling an item: {@link Settled} or {@link Refused}. A refused one has no lines, findings, notices or
 * versions.
 */
public sealed interface Outcome {

    /** Zero for a refused item. */
    Money net();

    List<Line> lines();

    List<Finding> findings();

    List<Notice> notices();

    List<TariffVersion> versions();

    default Optional<Refusal> whyRefused() {
        return this instanceof Refused refused ? Optional.of(refused.refusal()) : Optional.empty();
    }

    /** The tariff figures in the workings of its lines. A figure comes once for each line that uses it. */
    default Stream<Figure> figuresInLines() {
        return lines().stream().flatMap(line -> TermTraversal.find(Figure.class, line.working()).stream());
    }

    /** Its assumption notices, in the wording for a summary of many items. */
    default List<Message> assumptionsInSummary() {
        return notices().stream()
                .filter(notice -> notice.type() == Notice.Type.ASSUMPTION)
                .flatMap(notice -> Stream.ofNullable(notice.inSummary()))
                .toList();
    }

    /**
     * The outcome of an item that was not refused.
     *
     * @param results the findings as programs read them
     * @param versions the versions that priced it, in the order of their days
     */
    record Settled(
            List<Line> lines,
            List<Finding> findings,
            Value.Entries results,
            List<Notice> notices,
            List<TariffVersion> versions)
            implements Outcome {

        @Override
        public Money net() {
            return Money.sum(lines, Line::amount);
        }
    }

    record Refused(Refusal refusal) implements Outcome {

        /** For a fault in the choice of version, not in any other input. */
        public static Refused ofVersion(Message reason) {
            return new Refused(new Refusal("", Figures.TARIFF_FIELD, reason));
        }

        @Override
        public Money net() {
            return Money.ZERO;
        }

        @Override
        public List<Line> lines() {
            return List.of();
        }

        @Override
        public List<Finding> findings() {
            return List.of();
        }

        @Override
        public List<Notice> notices() {
            return List.of();
        }

        @Override
        public List<TariffVersion> versions() {
            return List.of();
        }
    }
}
