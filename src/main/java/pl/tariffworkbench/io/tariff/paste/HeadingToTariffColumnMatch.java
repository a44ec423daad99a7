package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.tariff.paste.TariffColumnHeadingMatcher.Heading;

/** A heading of a published table, a column of a tariff table that it may stand for, and how well the two fit. */
public record HeadingToTariffColumnMatch(Heading heading, TariffColumn column, int score) {

    /**
     * Pairs headings with columns one to one, highest scores first.
     *
     * @param score 0 where the two do not fit at all
     * @param choice picks one of the equally good pairs, which are in the order of the headings
     */
    public static List<HeadingToTariffColumnMatch> choose(
            List<Heading> headings,
            List<TariffColumn> columns,
            ToIntBiFunction<Heading, TariffColumn> score,
            Function<List<HeadingToTariffColumnMatch>, HeadingToTariffColumnMatch> choice) {
        List<HeadingToTariffColumnMatch> open = new ArrayList<>();
        for (Heading heading : headings) {
            columns.forEach(column ->
                    open.add(new HeadingToTariffColumnMatch(heading, column, score.applyAsInt(heading, column))));
        }
        open.removeIf(pair -> pair.score == 0);

        List<HeadingToTariffColumnMatch> chosen = new ArrayList<>();
        while (!open.isEmpty()) {
            int top = open.stream()
                    .mapToInt(HeadingToTariffColumnMatch::score)
                    .max()
                    .orElseThrow();
            chosen.add(
                    choice.apply(open.stream().filter(pair -> pair.score == top).toList()));
            open.removeIf(Lists.last(chosen)::competesWith);
        }
        return chosen;
    }

    /** Whether another of the pairs has the same heading or the same column. */
    public boolean hasRivalAmong(List<HeadingToTariffColumnMatch> pairs) {
        return pairs.stream().anyMatch(other -> !equals(other) && competesWith(other));
    }

    private boolean competesWith(HeadingToTariffColumnMatch other) {
        return heading.equals(other.heading) || column.equals(other.column);
    }
}
