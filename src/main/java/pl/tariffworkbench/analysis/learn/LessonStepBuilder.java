package pl.tariffworkbench.analysis.learn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.analysis.learn.LessonStep.Answer;
import pl.tariffworkbench.analysis.learn.LessonStep.Answers;
import pl.tariffworkbench.analysis.learn.LessonStep.Refused;
import pl.tariffworkbench.analysis.learn.LessonStep.Statement;
import pl.tariffworkbench.analysis.learn.LessonStep.Symbol;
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
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** Turns the working of a lesson's items into steps. Each symbol gets a step only once. */
final class LessonStepBuilder {
    /**
     * How many lines or findings of one kind, such as a year's months, get steps of their own. The rest share a list.
     */
    private static final int WORKED_IN_FULL = 3;

    /** The same for findings with no working. It is higher, since each has reasons of its own. */
    private static final int STATED_IN_FULL = 6;

    private final Item item;

    /** The symbols that have a step already. It is shared by the builders of all the lesson's items. */
    private final Set<Term.Symbolic> shown;

    private final List<LessonStep> steps = new ArrayList<>();
    private final Map<String, Integer> stepsOfName = new HashMap<>();
    private final Map<String, Integer> linesOfComponent = new HashMap<>();
    private final Map<Phrase, Integer> findingsOfKind = new HashMap<>();
    private final List<Answer> remaining = new ArrayList<>();

    private LessonStepBuilder(Item item, Set<Term.Symbolic> shown) {
        this.item = item;
        this.shown = shown;
    }

    static List<LessonStep> of(List<Settlement> settlements, List<SettledItemForTeaching> examples) {
        List<LessonStep> all = new ArrayList<>(List.of(LessonStep.STORY));
        Set<Term.Symbolic> shown = new HashSet<>();
        for (Settlement settlement : settlements) {
            all.addAll(new LessonStepBuilder(settlement.item(), shown).stepsOf(settlement.outcome()));
        }
        Answers conclusion = new Answers(Message.of("learn.step.conclusion"), answers(examples));
        return Lists.plus(all, new LessonStep(LessonStepId.CONCLUSION, conclusion, List.of(), LessonResultKeys.TOTAL));
    }

    private List<LessonStep> stepsOf(Outcome outcome) {
        outcome.whyRefused()
                .ifPresent(refusal -> add("refused", new Refused(refusal), List.of(), LessonResultKeys.NONE));
        outcome.lines().forEach(this::addLine);
        addRemainingAnswers();
        // A summary would give the answers away, and no fee depends on the time to withdraw.
        outcome.findings().stream()
                .filter(finding -> !finding.isSummary() && !finding.reports(StorageBookingRule.WITHDRAWAL_DAYS))
                .forEach(finding -> addFinding(finding, outcome.versions().get(0)));
        addRemainingAnswers();
        return steps;
    }

    private void addLine(Line line) {
        if (linesOfComponent.merge(line.componentCode(), 1, Integer::sum) > WORKED_IN_FULL) {
            remaining.add(Answer.of(item, line));
            return;
        }
        Symbol result = new Symbol(line.working(), line.working(), line.clause(), Optional.of(line), List.of());
        addStepsBefore(result);
        addSymbol(result, LessonResultKeys.of(item, line));
    }

    private void addFinding(Finding finding, TariffVersion version) {
        LessonResultKeys keys = LessonResultKeys.of(item, finding);
        Step working = finding.working();
        int toldInFull = working == null ? STATED_IN_FULL : WORKED_IN_FULL;
        if (findingsOfKind.merge(kindOf(finding), 1, Integer::sum) > toldInFull) {
            remaining.add(Answer.of(item, finding));
            return;
        }
        if (working == null) {
            add(finding.clause(), new Statement(finding), LessonStepTariffCell.citedBy(finding, version), keys);
            return;
        }

        Symbol result = new Symbol(working, working, finding.clause(), Optional.empty(), finding.reasons());
        addStepsBefore(result);
        if (TermTraversal.find(Step.class, working).stream().anyMatch(Step::isFolded)) {
            // The rounding of shares takes many steps, and the finding's reasons say it in a sentence.
            add(working.symbol(), new Statement(finding), List.of(), keys);
        } else {
            addSymbol(result, keys);
        }
    }

    /** Adds a step for each symbol that a result uses, except folded steps, and inputs, which are in the story. */
    private void addStepsBefore(Symbol result) {
        addRemainingAnswers();
        Step working = result.working();
        for (Term.Symbolic term : TermTraversal.symbolsIn(working.definition(), step -> !step.isFolded())) {
            boolean leftOut = term instanceof Input || (term instanceof Step step && step.isFolded());
            if (!leftOut && shown.add(term)) {
                String clause = term instanceof Figure figure ? figure.citedClause() : result.clause();
                addSymbol(new Symbol(term, working, clause, result.line(), List.of()), LessonResultKeys.of(item, term));
            }
        }
        shown.add(working);
    }

    private void addSymbol(Symbol symbol, LessonResultKeys keys) {
        List<LessonStepTariffCell> cells = symbol.symbolsUsed().stream()
                .filter(Figure.class::isInstance)
                .map(figure -> LessonStepTariffCell.of((Figure) figure))
                .toList();
        // Several tables would be too small to read side by side, and each figure has had a step of its own.
        add(symbol.term().symbol(), symbol, LessonStepTariffCell.byTable(cells).size() > 1 ? List.of() : cells, keys);
    }

    /** Findings are of one kind if their labels are worded alike, or are all titles from the version's rows. */
    private static Phrase kindOf(Finding finding) {
        return finding.label() instanceof Message label ? label.withoutArguments() : BilingualText.verbatim("");
    }

    private void addRemainingAnswers() {
        if (!remaining.isEmpty()) {
            List<LessonResultKeys> keys = remaining.stream().map(Answer::keys).toList();
            Answers rest = new Answers(Message.of("learn.step.likewise"), List.copyOf(remaining));
            add("rest", rest, List.of(), LessonResultKeys.union(keys));
            remaining.clear();
        }
    }

    private void add(String name, LessonStep.Content content, List<LessonStepTariffCell> cells, LessonResultKeys keys) {
        int repeat = stepsOfName.merge(name, 1, Integer::sum);
        LessonStepId id = new LessonStepId(item.id(), repeat == 1 ? name : name + "#" + repeat);
        steps.add(new LessonStep(id, content, cells, keys));
    }

    /**
     * The conclusion's answers: for one item its lines and their total, and for several a total each. An unpriced item
     * gives its findings.
     */
    private static List<Answer> answers(List<SettledItemForTeaching> examples) {
        List<Answer> answers = new ArrayList<>();
        for (SettledItemForTeaching example : examples) {
            Outcome outcome = example.outcome();
            Message net = Message.of("core.itself", outcome.net());
            if (!example.isPriced() && !outcome.findings().isEmpty()) {
                outcome.findings().stream()
                        .filter(finding -> !finding.isSummary())
                        .forEach(finding -> answers.add(Answer.of(example.item(), finding)));
            } else if (examples.size() > 1) {
                answers.add(new Answer(example.name(), net, example.keysOfNet()));
            } else {
                if (outcome.lines().size() > 1 && outcome.lines().size() <= WORKED_IN_FULL) {
                    outcome.lines().forEach(line -> answers.add(Answer.of(example.item(), line)));
                }
                answers.add(new Answer(Message.of("learn.net"), net, LessonResultKeys.TOTAL));
            }
        }
        return answers;
    }
}
