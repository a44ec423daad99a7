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
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;

/** Turns the working of a lesson's items into steps. What has been shown once is not shown again. */
final class LessonStepBuilder {
    /** Of lines or findings of one kind, as the months of a year are, only so many are worked out in full. */
    private static final int WORKED_IN_FULL = 3;

    /** Each finding in words has reasons of its own, so more of them are told. */
    private static final int STATED_IN_FULL = 6;

    private final List<LessonStep> steps = new ArrayList<>();
    private final Set<Term.Symbolic> shown = new HashSet<>();
    private final Map<LessonStepId, Integer> repeats = new HashMap<>();
    private final Map<String, Integer> workedOfKind = new HashMap<>();
    private final List<Answer> likewise = new ArrayList<>();

    private LessonStepBuilder() {}

    static List<LessonStep> of(List<Settlement> settlements, List<WorkedExample> examples) {
        LessonStepBuilder walk = new LessonStepBuilder();
        walk.steps.add(LessonStep.STORY);
        settlements.forEach(walk::addItem);
        walk.steps.add(new LessonStep(
                LessonStepId.CONCLUSION,
                new LessonStep.Conclusion(answers(examples)),
                List.of(),
                RevealableResults.TOTAL));
        return List.copyOf(walk.steps);
    }

    private void addItem(Settlement settlement) {
        Item item = settlement.item();
        workedOfKind.clear();
        if (settlement.outcome() instanceof Outcome.Refused refused) {
            add(item, "refused", new LessonStep.Refused(refused.refusal()), List.of(), RevealableResults.NONE);
        } else if (settlement.outcome() instanceof Outcome.Settled settled) {
            settled.lines().forEach(line -> addLine(item, line));
            closeLikewise(item);
            // A summary would give the answers away, and no fee depends on the time to withdraw.
            settled.findings().stream()
                    .filter(finding -> !finding.isSummary() && !finding.reports(StorageBookingRule.WITHDRAWAL_DAYS))
                    .forEach(finding ->
                            addFinding(item, finding, settled.versions().get(0)));
            closeLikewise(item);
        }
    }

    private void addLine(Item item, Line line) {
        RevealableResults sources = RevealableResults.of(item, line);
        if (countOneMore(line.componentCode()) > WORKED_IN_FULL) {
            likewise.add(Answer.of(item, line));
            return;
        }
        Step working = line.working();
        addParts(item, working, line.clause(), Optional.of(line));
        add(
                item,
                working.symbol(),
                new LessonStep.Symbol(working, working, line.clause(), Optional.of(line), List.of()),
                cellsOf(working),
                sources);
    }

    private void addFinding(Item item, Finding finding, TariffVersion version) {
        RevealableResults sources = RevealableResults.of(item, finding);
        Step working = finding.working();
        String kind = finding.label() instanceof Message label ? label.key() : "";
        if (countOneMore(kind) > (working == null ? STATED_IN_FULL : WORKED_IN_FULL)) {
            likewise.add(Answer.of(item, finding));
            return;
        }
        if (working == null) {
            add(item, finding.clause(), new LessonStep.Statement(finding), CitedCell.behind(finding, version), sources);
            return;
        }

        addParts(item, working, finding.clause(), Optional.empty());
        if (TermTraversal.find(Step.class, working).stream().anyMatch(Step::isFolded)) {
            // The rounding of shares takes many steps, and the finding's reasons say it in a sentence.
            add(item, working.symbol(), new LessonStep.Statement(finding), List.of(), sources);
        } else {
            add(
                    item,
                    working.symbol(),
                    new LessonStep.Symbol(working, working, finding.clause(), Optional.empty(), finding.reasons()),
                    cellsOf(working),
                    sources);
        }
    }

    /** All that leads up to a working's result. */
    private void addParts(Item item, Step working, String clause, Optional<Line> line) {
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
                        cellsOf(term),
                        RevealableResults.of(item, term));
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
        if (term instanceof Step step && (parts.contains(step) || step.isFolded())) {
            return;
        }
        term.operands().forEach(operand -> collect(operand, parts));
        if (term instanceof Term.Symbolic symbolic && !(term instanceof Input)) {
            parts.add(symbolic);
        }
    }

    private int countOneMore(String kind) {
        return workedOfKind.merge(kind, 1, Integer::sum);
    }

    private void closeLikewise(Item item) {
        if (!likewise.isEmpty()) {
            add(
                    item,
                    "rest",
                    new LessonStep.Likewise(List.copyOf(likewise)),
                    List.of(),
                    RevealableResults.union(
                            likewise.stream().map(Answer::sources).toList()));
            likewise.clear();
        }
    }

    private void add(
            Item item, String name, LessonStep.Content content, List<CitedCell> cells, RevealableResults sources) {
        int repeat = repeats.merge(new LessonStepId(item.id(), name), 1, Integer::sum);
        steps.add(new LessonStep(
                new LessonStepId(item.id(), repeat == 1 ? name : name + "#" + repeat), content, cells, sources));
    }

    /** One item gives its lines and their total, or its findings. Several give a total each. */
    private static List<Answer> answers(List<WorkedExample> examples) {
        List<Answer> answers = new ArrayList<>();
        for (WorkedExample example : examples) {
            Outcome.Settled outcome = example.outcome();
            if (outcome.lines().isEmpty() && !outcome.findings().isEmpty()) {
                outcome.findings().stream()
                        .filter(finding -> !finding.isSummary())
                        .forEach(finding -> answers.add(Answer.of(example.item(), finding)));
                continue;
            }
            boolean alone = examples.size() == 1;
            if (alone && outcome.lines().size() > 1 && outcome.lines().size() <= WORKED_IN_FULL) {
                outcome.lines().forEach(line -> answers.add(Answer.of(example.item(), line)));
            }
            answers.add(new Answer(
                    alone ? Message.of("learn.net") : example.name(),
                    Message.of("core.itself", outcome.net()),
                    alone ? RevealableResults.TOTAL : example.sourcesOfNet()));
        }
        return answers;
    }
}
