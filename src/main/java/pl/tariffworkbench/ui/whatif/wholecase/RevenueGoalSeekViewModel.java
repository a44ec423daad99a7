package pl.tariffworkbench.ui.whatif.wholecase;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.analysis.goalseek.OldAndNewRevenueByRate;
import pl.tariffworkbench.analysis.goalseek.RevenueGoal;
import pl.tariffworkbench.analysis.goalseek.RevenueGoalSeek;
import pl.tariffworkbench.analysis.goalseek.RevenueGoalSeekResult;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.analysis.repricing.RepricingMappingQuestions;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.CheckedNumberEntry;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.repricing.RepricingMappingViewModel;
import pl.tariffworkbench.ui.services.CachedBackgroundResult;
import pl.tariffworkbench.ui.state.Workbench;
import pl.tariffworkbench.ui.tariffs.VersionNameClashes;

/** Seeks the rates that earn a target revenue from the open case, in the background and only while in view. */
public final class RevenueGoalSeekViewModel {
    /** How many items are sampled to guess the default base version. */
    private static final int SAMPLED_ITEMS = 200;

    private static final List<String> COPIED_COLUMNS = List.of(
            "memo.column.rate",
            "goal.column.oldRate",
            "goal.column.newRate",
            "goal.column.oldRevenue",
            "goal.column.newRevenue");

    enum Page implements CodedEnum {
        RATES,
        BILLS;

        Message label() {
            return Message.of("goal.page." + code());
        }
    }

    /** There is no result until there is a target. */
    record Answer(Money presentRevenue, Optional<RevenueGoalSeekResult> result, RepricingMappingQuestions questions) {}

    private record Question(
            List<Item> items,
            TariffVersion base,
            Optional<RevenueGoal> goal,
            RepricingMapping mapping,
            Calculator calculator) {}

    private final Workbench workbench;
    private final ObservableValue<Boolean> inView;
    private final BiConsumer<TariffVersion, TariffVersion> compare;
    private final RepricingMappingViewModel mapping;
    private final CheckedNumberEntry revenue;
    private final CheckedNumberEntry cap;
    private final CheckedNumberEntry fixedShare;
    private final CachedBackgroundResult<Question, Answer> job;
    private final ObjectProperty<TariffVersion> base;
    private final ObjectProperty<Set<TariffCellAddress>> lockedRates = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.RATES);
    private Optional<String> chosenBase = Optional.empty();

    public RevenueGoalSeekViewModel(
            Workbench workbench, ObservableValue<Boolean> inView, BiConsumer<TariffVersion, TariffVersion> compare) {
        this.workbench = workbench;
        this.inView = inView;
        this.compare = compare;
        ObservableValue<Texts> texts = workbench.preferences().texts();
        mapping = new RepricingMappingViewModel(workbench);
        revenue = new CheckedNumberEntry(texts, RevenueGoal.REVENUE::problemWith, this::refresh);
        cap = new CheckedNumberEntry(texts, RevenueGoal.CAP::problemWith, this::refresh);
        fixedShare = new CheckedNumberEntry(texts, RevenueGoal.FIXED_SHARE::problemWith, this::refresh);
        job = new CachedBackgroundResult<>(workbench.jobs(), Message.of("goal.job"));
        base = new SimpleObjectProperty<>(mostUsedVersion());

        job.answer().subscribe(answer -> answer.map(Answer::questions).ifPresent(mapping.questions()::set));
        workbench.openCase().replacements().subscribe((before, count) -> chosenBase = Optional.empty());
        List.of(inView, workbench.openCase().value(), workbench.versions().calculator(), mapping.mapping(), lockedRates)
                .forEach(source -> source.addListener((property, before, now) -> refresh()));
        refresh();
    }

    ObservableValue<Boolean> emptyCase() {
        return workbench.openCase().value().map(document -> document.items().isEmpty());
    }

    /** The user's choice, or else the version that prices most of the items. */
    ObservableValue<TariffVersion> base() {
        return base;
    }

    ObservableValue<List<TariffVersion>> versions() {
        return workbench
                .versions()
                .calculator()
                .map(calculator -> calculator.library().versions());
    }

    void chooseBase(TariffVersion version) {
        chosenBase = Optional.of(version.id());
        refresh();
    }

    NumberEntry revenue() {
        return revenue.entry();
    }

    NumberEntry cap() {
        return cap.entry();
    }

    NumberEntry fixedShare() {
        return fixedShare.entry();
    }

    /** Storage and transit have fixed fees only. */
    boolean offersFixedShare() {
        List<TariffCellAddress> rates = RateFigureClassifier.of(base.get());
        int variable = Lists.count(rates, rate -> RateFigureClassifier.isVariable(base.get(), rate));
        return variable > 0 && variable < rates.size();
    }

    /** The rates that may not move. */
    ObjectProperty<Set<TariffCellAddress>> lockedRates() {
        return lockedRates;
    }

    RepricingMappingViewModel mapping() {
        return mapping;
    }

    ObjectProperty<Page> page() {
        return page;
    }

    /** The last answer stays, as outdated, until the next has come. */
    CachedBackgroundResult<?, Answer> job() {
        return job;
    }

    Optional<RevenueGoalSeekResult> result() {
        return job.answer().getValue().flatMap(Answer::result);
    }

    Optional<RevenueGoalSeekResult.Solution> solution() {
        return result().flatMap(RevenueGoalSeekResult::solution);
    }

    /** Saves the draft among the user's versions, and opens Compare on it and the base version. */
    void saveDraft() {
        RevenueGoalSeekResult result = result().orElseThrow();
        String wanted = workbench.texts().of(result.goal().draftName(result.base()));
        String name = VersionNameClashes.free(wanted, workbench.calculator().library());
        String id = workbench.versions().freeId(name);
        TariffVersion draft = solution().orElseThrow().draft().withId(id).withName(name);
        if (workbench.dialogs().attempt(() -> workbench.versions().save(draft))) {
            workbench.jobs().announce(Message.of("goal.saved", name));
            compare.accept(result.base(), draft);
        }
    }

    /** Copies the summary, then the old and new revenue by rate, separated by tabs for a spreadsheet. */
    void copy() {
        Texts texts = workbench.texts();
        List<String> lines = new ArrayList<>();
        result().orElseThrow().summary().forEach(sentence -> lines.add(texts.of(sentence)));
        lines.add("");
        lines.add(texts.join("\t", COPIED_COLUMNS.stream().map(Message::of).toList()));
        for (OldAndNewRevenueByRate.Row row : solution().orElseThrow().byRate().rows()) {
            String numbers = Stream.of(
                            row.oldRate(),
                            row.newRate(),
                            row.oldRevenue().zloty(),
                            row.newRevenue().zloty())
                    .map(BigDecimal::toPlainString)
                    .collect(Collectors.joining("\t"))
                    .replace('.', texts.language().decimalMark());
            lines.add(texts.get("compare.inUnit", row.name(), texts.unit(row.unit())) + "\t" + numbers);
        }
        workbench.desktop().clipboard().copy(String.join("\n", lines));
        workbench.jobs().announce(Message.of("compare.copied"));
    }

    private void refresh() {
        if (!inView.getValue()) {
            job.pause();
            return;
        }
        TariffVersion version =
                chosenBase.flatMap(workbench.calculator().library()::find).orElseGet(this::mostUsedVersion);
        base.set(version);
        Case document = workbench.openCase().get();
        RepricingMapping answers = mapping.mapping().getValue();
        Question question = new Question(document.items(), version, goal(), answers, workbench.calculator());
        ComparedPortfolio items =
                ComparedPortfolio.of(workbench.openCase().name(), document).withMapping(answers);
        job.ask(question, progress -> Optional.of(answerTo(question, items, progress)));
    }

    /** Empty while a limit cannot be read, since rates found without it would mislead. */
    private Optional<RevenueGoal> goal() {
        boolean sharing = offersFixedShare();
        Set<TariffCellAddress> movable = new HashSet<>(RateFigureClassifier.of(base.get()));
        movable.removeAll(lockedRates.get());
        return revenue.value()
                .filter(target -> !cap.hasProblem() && !(sharing && fixedShare.hasProblem()))
                .map(target -> new RevenueGoal(
                        target,
                        movable,
                        cap.value().orElse(null),
                        fixedShare.value().filter(share -> sharing).orElse(null)));
    }

    private static Answer answerTo(Question question, ComparedPortfolio items, Progress progress) {
        TariffVersion base = question.base();
        Calculator calculator = question.calculator();
        TariffVersion draft = base.copy(base.id() + "-goal", base.name());
        Optional<RevenueGoalSeekResult> result =
                question.goal().map(goal -> RevenueGoalSeek.solve(base, draft, goal, items, calculator, progress));
        return new Answer(
                result.map(RevenueGoalSeekResult::oldRevenue)
                        .orElseGet(() -> RevenueGoalSeek.presentRevenue(base, items, calculator, progress)),
                result,
                RepricingMappingQuestions.of(question.items(), List.of(base), calculator));
    }

    private TariffVersion mostUsedVersion() {
        Calculator calculator = workbench.calculator();
        Map<String, Long> uses = workbench.openCase().get().items().stream()
                .limit(SAMPLED_ITEMS)
                .flatMap(item -> calculator.readingVersion(item).stream())
                .collect(Collectors.groupingBy(TariffVersion::id, Collectors.counting()));
        return Collections.max(
                calculator.library().versions(), Comparator.comparing(version -> uses.getOrDefault(version.id(), 0L)));
    }
}
