package pl.tariffworkbench.analysis.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;

/**
 * A range of a sweep's points that share one refusal, or one answer given in words instead of a number.
 *
 * @param curves the indexes of the curves that it applies to
 * @param first the index of its first point
 * @param last the index of its last point
 */
public record SweepRangeWithSameMessage(
        List<Integer> curves, int first, int last, boolean refused, Message description) {

    /** Consecutive alike points of one curve, with the messages of the first. */
    private record Run(int first, int last, boolean refused, List<Message> messages) {}

    static List<SweepRangeWithSameMessage> in(Sweep sweep) {
        Map<Run, List<Integer>> runs = new LinkedHashMap<>();
        for (int curve = 0; curve < sweep.curves().size(); curve++) {
            for (Run run : runsIn(sweep.curves().get(curve).outcomes())) {
                runs.computeIfAbsent(run, key -> new ArrayList<>()).add(curve);
            }
        }
        return runs.entrySet().stream()
                .filter(run -> run.getKey().refused() || sweep.measure().isEmpty())
                .map(run -> of(sweep, run.getKey(), run.getValue()))
                .toList();
    }

    public boolean overlaps(SweepRangeWithSameMessage other) {
        return other.first <= last && first <= other.last;
    }

    private static List<Run> runsIn(List<OutcomeNetAndFindings> outcomes) {
        List<Run> runs = new ArrayList<>();
        int first = 0;
        for (List<OutcomeNetAndFindings> alike : Lists.runs(outcomes, (run, next) -> areAlike(run.get(0), next))) {
            Optional<Refusal> refusal = alike.get(0).refusal();
            List<Message> messages = refusal.map(Refusal::cited).map(List::of).orElseGet(alike.get(0)::statements);
            runs.add(new Run(first, first + alike.size() - 1, refusal.isPresent(), messages));
            first += alike.size();
        }
        return runs;
    }

    private static boolean areAlike(OutcomeNetAndFindings one, OutcomeNetAndFindings other) {
        Function<Refusal, String> cause = refusal -> refusal.clause() + " " + refusal.field();
        return one.refusal().map(cause).equals(other.refusal().map(cause))
                && one.statements().equals(other.statements());
    }

    private static SweepRangeWithSameMessage of(Sweep sweep, Run run, List<Integer> curves) {
        Message range = run.first() == run.last()
                ? Message.of("study.sweep.at", sweep.describe(run.first()))
                : Message.of("study.sweep.range", sweep.describe(run.first()), sweep.describe(run.last()));
        List<Phrase> names =
                curves.stream().map(sweep.curves()::get).map(Sweep.Curve::name).toList();
        Message where = curves.size() == sweep.curves().size() ? range : Message.of("study.sweep.only", range, names);
        Message description =
                Message.of(run.refused() ? "study.sweep.refused" : "study.sweep.answer", where, run.messages());
        return new SweepRangeWithSameMessage(List.copyOf(curves), run.first(), run.last(), run.refused(), description);
    }
}
