package pl.tariffworkbench.analysis.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;

/**
 * Neighbouring points of one curve that are refused for one cause, or have the same answer in words.
 *
 * @param first the index of its first point
 * @param last the index of its last point
 */
public record Stretch(int curve, int first, int last, boolean refused, Message description) {

    static List<Stretch> in(Sweep sweep) {
        List<Stretch> found = new ArrayList<>();
        for (int curve = 0; curve < sweep.curves().size(); curve++) {
            List<Answer> answers = sweep.curves().get(curve).answers();
            int first = 0;
            for (int next = 1; next <= answers.size(); next++) {
                if (next == answers.size() || !areAlike(answers.get(first), answers.get(next))) {
                    if (answers.get(first).refusal().isPresent()
                            || sweep.measure().isEmpty()) {
                        found.add(of(sweep, curve, first, next - 1));
                    }
                    first = next;
                }
            }
        }
        return found;
    }

    private static boolean areAlike(Answer one, Answer other) {
        Function<Refusal, String> cause = refusal -> refusal.clause() + " " + refusal.field();
        return one.refusal().map(cause).equals(other.refusal().map(cause))
                && one.statements().equals(other.statements());
    }

    private static Stretch of(Sweep sweep, int curve, int first, int last) {
        Phrase name = sweep.curves().get(curve).name();
        Answer answer = sweep.curves().get(curve).answers().get(first);
        Message where = first == last
                ? Message.of("study.sweep.at", sweep.describe(first))
                : Message.of("study.sweep.range", sweep.describe(first), sweep.describe(last));
        Message description = answer.refusal()
                .map(refusal -> Message.of("study.sweep.refused", name, where, Answer.cited(refusal)))
                .orElseGet(() -> Message.of("study.sweep.answer", name, where, answer.statements()));
        return new Stretch(curve, first, last, answer.refusal().isPresent(), description);
    }
}
