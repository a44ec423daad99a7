package pl.tariffworkbench.analysis.learn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.analysis.learn.LessonStep.Answer;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.Terms;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.BookingRule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;

/** Turns the working of a lesson's items into steps. What has been shown once is not shown again. */
final class Walkthrough {
    /** Of lines or findings of one kind, as the months of a year are, only so many are worked out in full. */
    private static final int WORKED_IN_FULL = 3;

    private final List<LessonStep> steps = new ArrayList<>();
    private final Set<Term.Symbolic> shown = new HashSet<>();
    private final Map<StepId, Integer> repeats = new HashMap<>();
    private final Map<String, Integer> workedOfKind = new HashMap<>();
    private final List<Answer> likewise = new ArrayList<>();

    private Walkthrough() {}

    static List<LessonStep> of(List<Settlement> settlements, List<WorkedExample> examples) {
        Walkthrough walk = new Walkthrough();
        walk.steps.add(new LessonStep(StepId.STORY, new LessonStep.Story(), List.of()));
        settlements.forEach(walk::addItem);
        walk.steps.add(new LessonStep(StepId.CONCLUSION, new LessonStep.Conclusion(answers(examples)), List.of()));
        return List.copyOf(walk.steps);
    }

    private void addItem(Settlement settlement) {
        String item = settlement.item().id();
        workedOfKind.clear();
        if (settlement.outcome() instanceof Outcome.Refused refused) {
            add(item, "refused", new LessonStep.Refused(refused.refusal()), List.of());
        } else if (settlement.outcome() instanceof Outcome.Settled settled) {
            settled.lines().forEach(line -> addLine(item, line));
            closeLikewise(item);
            settled.findings().stream()
                    .filter(finding -> !finding.isSummary() && !finding.reports(BookingRule.WITHDRAWAL_DAYS))
                    .forEach(finding ->
                            addFinding(item, finding, settled.versions().get(0)));
            closeLikewise(item);
        }
    }

    private void addLine(String item, Line line) {
        if (isRepeat(line.component())) {
            likewise.add(Answer.of(line));
        } else {
            addWorking(item, line.working(), line.clause(), Optional.of(line), List.of());
        }
    }

    private void addFinding(String item, Finding finding, TariffVersion version) {
        Step working = finding.working();
        if (working == null && !isRepeatedOften(finding)) {
            add(item, finding.clause(), new LessonStep.Statement(finding), CitedCell.behind(finding, version));
        } else if (working == null || isRepeat(finding.label())) {
            likewise.add(Answer.of(finding));
        } else if (Terms.find(Step.class, working).stream().anyMatch(Walkthrough::isBookkeeping)) {
            addParts(item, working, finding.clause(), Optional.empty());
            add(item, working.symbol(), new LessonStep.Statement(finding), List.of());
        } else {
            addWorking(item, working, finding.clause(), Optional.empty(), finding.reasons());
        }
    }

    private void addWorking(String item, Step working, String clause, Optional<Line> line, List<Message> reasons) {
        addParts(item, working, clause, line);
        add(item, working.symbol(), new LessonStep.Symbol(working, working, clause, line, reasons), cellsOf(working));
    }

    /** All that leads up to a working's result. */
    private void addParts(String item, Step working, String clause, Optional<Line> line) {
        closeLikewise(item);
        Set<Term.Symbolic> parts = new LinkedHashSet<>();
        collect(working.definition(), parts);
        for (Term.Symbolic term : parts) {
            if (shown.add(term)) {
                String ownClause = term instanceof Figure figure ? figure.citedClause() : clause;
                add(
                        item,
                        term.symbol(),
                        new LessonStep.Symbol(term, working, ownClause, line, List.of()),
                        cellsOf(term));
            }
        }
        shown.add(working);
    }

    /** Several tables would be too small to read side by side, and each figure has had a step of its own. */
    private static List<CitedCell> cellsOf(Term term) {
        List<CitedCell> cells = CitedCell.in(term);
        return CitedCell.byTable(cells).size() > 1 ? List.of() : cells;
    }

    /** Inputs are left out: they are in the story already. */
    private static void collect(Term term, Set<Term.Symbolic> parts) {
        if (term instanceof Step step && (parts.contains(step) || isBookkeeping(step))) {
            return;
        }
        term.operands().forEach(operand -> collect(operand, parts));
        if (term instanceof Term.Symbolic symbolic && !(term instanceof Input)) {
            parts.add(symbolic);
        }
    }

    /** Handing out the last whole units of shares takes many steps, and a finding's reasons say it in a sentence. */
    private static boolean isBookkeeping(Step step) {
        return step.meaning() instanceof Message meaning
                && (meaning.key().equals("network.share.missing")
                        || meaning.key().equals("network.share.ahead"));
    }

    private boolean isRepeat(Phrase label) {
        return countOneMore(label) > WORKED_IN_FULL;
    }

    /** Each finding in words has reasons of its own, so more of them are told. */
    private boolean isRepeatedOften(Finding finding) {
        return countOneMore(finding.label()) > 2 * WORKED_IN_FULL;
    }

    private int countOneMore(Phrase label) {
        return workedOfKind.merge(label instanceof Message message ? message.key() : "", 1, Integer::sum);
    }

    private void closeLikewise(String item) {
        if (!likewise.isEmpty()) {
            add(item, "rest", new LessonStep.Likewise(List.copyOf(likewise)), List.of());
            likewise.clear();
        }
    }

    private void add(String item, String name, LessonStep.Content content, List<CitedCell> cells) {
        int repeat = repeats.merge(new StepId(item, name), 1, Integer::sum);
        steps.add(new LessonStep(new StepId(item, repeat == 1 ? name : name + "#" + repeat), content, cells));
    }

    /** One item gives its lines and their total, or its findings. Several give a total each. */
    private static List<Answer> answers(List<WorkedExample> examples) {
        List<Answer> answers = new ArrayList<>();
        for (WorkedExample example : examples) {
            Outcome.Settled outcome = example.outcome();
            if (outcome.lines().isEmpty() && !outcome.findings().isEmpty()) {
                outcome.findings().stream()
                        .filter(finding -> !finding.isSummary())
                        .forEach(finding -> answers.add(Answer.of(finding)));
                continue;
            }
            boolean alone = examples.size() == 1;
            if (alone && outcome.lines().size() > 1 && outcome.lines().size() <= WORKED_IN_FULL) {
                outcome.lines().forEach(line -> answers.add(Answer.of(line)));
            }
            answers.add(new Answer(
                    alone ? Message.of("learn.net") : example.name(),
                    Message.of("core.itself", Money.of(outcome.net()))));
        }
        return answers;
    }
}
