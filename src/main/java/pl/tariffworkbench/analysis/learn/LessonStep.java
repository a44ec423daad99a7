package pl.tariffworkbench.analysis.learn;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.network.NominationRule;
import pl.tariffworkbench.domain.network.NominationStatus;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;

/**
 * One slide of a lesson.
 *
 * @param cells the tariff cells that it highlights
 * @param keys the lines and findings whose results it gives
 */
public record LessonStep(LessonStepId id, Content content, List<LessonStepTariffCell> cells, LessonResultKeys keys) {

    static final LessonStep STORY = new LessonStep(LessonStepId.STORY, new Story(), List.of(), LessonResultKeys.NONE);

    /** What a step shows. */
    public sealed interface Content {

        /** Names the step in a list of steps. */
        Phrase title();
    }

    /** The first step, which states the problem. Its text is the step's note. */
    public record Story() implements Content {
        @Override
        public Phrase title() {
            return Message.of("learn.step.story");
        }
    }

    /**
     * A step that shows one symbol: a tariff figure, a counted fact or an equation.
     *
     * @param working the whole working that the term is a part of
     * @param line the line that the working is for, unless it is for a finding
     * @param reasons those of the finding, if the term is its answer
     */
    public record Symbol(Term.Symbolic term, Step working, String clause, Optional<Line> line, List<Message> reasons)
            implements Content {

        /** Every line of a rule may end in the same symbol, so a line's result is named after the line. */
        @Override
        public Phrase title() {
            Phrase meaning =
                    line.filter(any -> endsWorking()).map(Answer::labelOf).orElse(term.meaning());
            return Message.of("learn.steps.symbol", term.symbol(), meaning);
        }

        public boolean endsWorking() {
            return term.equals(working);
        }

        /** The term, after the symbols that it uses directly and not through an earlier step. */
        public List<Term.Symbolic> symbolsUsed() {
            return TermTraversal.symbolsIn(term, term::equals);
        }
    }

    /** A step that shows a finding with its reasons, and no formula. */
    public record Statement(Finding finding) implements Content {
        @Override
        public Phrase title() {
            return finding.label();
        }
    }

    public record Refused(Refusal refusal) implements Content {
        @Override
        public Phrase title() {
            return Message.of("learn.step.refused");
        }
    }

    /** A list of results with no working: the lesson's conclusion, or the remaining results of a kind already shown. */
    public record Answers(Phrase title, List<Answer> answers) implements Content {}

    /** A result with its label. */
    public record Answer(Phrase label, Phrase value, LessonResultKeys keys) {

        static Answer of(Item item, Line line) {
            return new Answer(labelOf(line), Message.of("core.itself", line.amount()), LessonResultKeys.of(item, line));
        }

        private static Phrase labelOf(Line line) {
            return line.period() == null
                    ? line.component()
                    : Message.of("core.place.within", line.component(), line.period());
        }

        /** A rejected nomination shows only its status, since its reason is too long for a list. */
        static Answer of(Item item, Finding finding) {
            boolean rejected = finding.reports(NominationRule.STATUSES) && finding.tone() == Finding.Tone.BAD;
            return new Answer(
                    finding.label(),
                    rejected ? NominationStatus.REJECTED.label() : finding.answer(),
                    LessonResultKeys.of(item, finding));
        }
    }

    public boolean isConclusion() {
        return id.equals(LessonStepId.CONCLUSION);
    }

    /** Whether the step shows a result, which presenter mode hides until it is revealed. */
    public boolean givesResult() {
        return content instanceof Symbol symbol ? symbol.endsWorking() : !(content instanceof Story);
    }
}
