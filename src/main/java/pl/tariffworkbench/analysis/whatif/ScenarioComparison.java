package pl.tariffworkbench.analysis.whatif;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.analysis.whatif.VariantRowSums.RowKey;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** A table that compares an item's baseline with its scenarios: a column for each variant. */
public record ScenarioComparison(List<PricedVariant> variants) {

    /** How the results are divided into rows. */
    public enum Breakdown implements CodedEnum {
        COMPONENT,
        LINE,
        MONTH,
        FINDING;

        public Message label() {
            return Message.of("study.breakdown." + code());
        }
    }

    /**
     * One variant's cell in a row.
     *
     * @param shown empty for a refused variant, and for a finding that it lacks
     */
    public record Entry(Optional<Phrase> shown, Optional<BigDecimal> number, Unit unit) {
        public static final Entry NONE = new Entry(Optional.empty(), Optional.empty(), Unit.NONE);

        static Entry of(Finding finding) {
            Unit unit =
                    finding.working() == null ? Unit.NONE : finding.working().unit();
            return new Entry(Optional.of(finding.answer()), WhatIfMeasure.numberIn(finding), unit);
        }

        public static Entry of(Money amount) {
            return new Entry(Optional.of(Message.of("core.itself", amount)), Optional.of(amount.zloty()), Unit.PLN);
        }
    }

    /** The entries are in the order of the variants. */
    public record Row(Phrase label, Optional<YearMonth> month, List<Entry> entries) {
        public static Row ofAmounts(RowKey key, List<Money> amounts, IntPredicate isRefused) {
            List<Entry> entries = IntStream.range(0, amounts.size())
                    .mapToObj(variant -> isRefused.test(variant) ? Entry.NONE : Entry.of(amounts.get(variant)))
                    .toList();
            return new Row(key.label(), key.month(), entries);
        }

        /** Empty for a row with no numbers. */
        public Optional<Unit> unit() {
            return entries.stream()
                    .filter(entry -> entry.number().isPresent())
                    .map(Entry::unit)
                    .findFirst();
        }

        /** Merges several rows into one row of text, which lists the first {@code most} of them. */
        public static Row joined(List<Row> rows, int most) {
            if (rows.size() == 1) {
                return rows.get(0);
            }
            List<Entry> entries = new ArrayList<>();
            for (List<Entry> ofVariant :
                    Lists.transposed(rows.stream().map(Row::entries).toList())) {
                List<Phrase> shown = ofVariant.stream()
                        .flatMap(entry -> entry.shown().stream())
                        .toList();
                entries.add(
                        shown.isEmpty()
                                ? Entry.NONE
                                : new Entry(Optional.of(listed(shown, most)), Optional.empty(), Unit.NONE));
            }
            return new Row(listed(rows.stream().map(Row::label).toList(), most), Optional.empty(), entries);
        }

        private static Phrase listed(List<Phrase> phrases, int most) {
            boolean all = phrases.size() <= most;
            return Message.of(
                    "core.itself", all ? phrases : Lists.plus(phrases.subList(0, most), BilingualText.verbatim("…")));
        }

        public boolean isNetTotal() {
            return label.equals(WhatIfMeasure.NET.label());
        }

        public Optional<Phrase> shown(int variant) {
            return entries.get(variant).shown();
        }

        public boolean isAsBaseline(int variant) {
            return entries.get(variant).equals(entries.get(0));
        }

        public Optional<BaselineDifference> difference(int variant) {
            return entries.get(0)
                    .number()
                    .flatMap(baseline ->
                            entries.get(variant).number().map(own -> BaselineDifference.between(baseline, own)));
        }
    }

    /** The breakdowns that have rows. */
    public List<Breakdown> breakdowns() {
        List<Breakdown> found = new ArrayList<>();
        if (lines().findAny().isPresent()) {
            found.addAll(List.of(Breakdown.COMPONENT, Breakdown.LINE));
        }
        if (lines().anyMatch(line -> line.period() != null)) {
            found.add(Breakdown.MONTH);
        }
        if (variants.stream().anyMatch(priced -> !priced.findings().isEmpty())) {
            found.add(Breakdown.FINDING);
        }
        return found;
    }

    public List<Row> rows(Breakdown breakdown) {
        return switch (breakdown) {
            case COMPONENT -> sums(line -> RowKey.undated(line.component()));
            case LINE -> sums(lineKeys());
            case MONTH -> sumsOfParts(ScenarioComparison::byMonth);
            case FINDING -> findings(PricedVariant::findings);
        };
    }

    /** The rows that one chart can show: lines are too many, and findings must share a unit. */
    public List<Row> chartRows(Breakdown breakdown) {
        boolean byMonth = breakdown == Breakdown.LINE && breakdowns().contains(Breakdown.MONTH);
        List<Row> rows = rows(byMonth ? Breakdown.MONTH : breakdown).stream()
                .filter(row -> row.unit().isPresent())
                .toList();
        return rows.stream()
                .filter(row -> row.unit().equals(rows.get(0).unit()))
                .toList();
    }

    /** The net total or, where nothing is charged, the rule's answer. Of several answers, it is the first. */
    public Row headline(RuleRegistry rules) {
        return answers(rules).get(0);
    }

    /** As {@link #headline}, but with every answer, such as each party's share. */
    public List<Row> answers(RuleRegistry rules) {
        if (lines().findAny().isPresent()) {
            return List.of(total());
        }
        Optional<Result<?>> result =
                rules.find(variants.get(0).variant().item().rule()).flatMap(Rule::headline);
        List<Row> answers = findings(
                priced -> result.map(found -> found.answersIn(priced.outcome())).orElse(List.of()));
        return answers.isEmpty()
                ? List.of(findings(PricedVariant::findings).stream().findFirst().orElseGet(this::total))
                : answers;
    }

    public List<Phrase> names() {
        return variants.stream().map(PricedVariant::name).toList();
    }

    public Row total() {
        List<Money> nets =
                variants.stream().map(priced -> priced.outcome().net()).toList();
        return Row.ofAmounts(RowKey.undated(WhatIfMeasure.NET.label()), nets, this::isRefused);
    }

    /** Gives the label of the row that holds a line, in the breakdown by line. */
    public Function<Line, Phrase> lineLabels() {
        return lineKeys().andThen(RowKey::label);
    }

    /** Where one variant splits a line, as a change of rates does, the parts go in the whole line's row. */
    private Function<Line, RowKey> lineKeys() {
        Map<Message, NavigableMap<LocalDate, DayRange>> widest = new HashMap<>();
        lines().filter(line -> line.period() != null)
                .sorted(Comparator.comparing(
                        line -> -requireNonNull(line.period()).length()))
                .forEach(line -> {
                    DayRange period = requireNonNull(line.period());
                    NavigableMap<LocalDate, DayRange> known =
                            widest.computeIfAbsent(line.component(), component -> new TreeMap<>());
                    if (enclosing(period, known).isEmpty()) {
                        known.put(period.from(), period);
                    }
                });
        return line -> Optional.ofNullable(line.period())
                .map(period -> enclosing(period, requireNonNull(widest.get(line.component())))
                        .orElse(period))
                .map(period ->
                        new RowKey(Message.of("study.line", period, line.component()), Optional.empty(), period.from()))
                .orElseGet(() -> RowKey.undated(line.component()));
    }

    private static Optional<DayRange> enclosing(DayRange period, NavigableMap<LocalDate, DayRange> known) {
        return Optional.ofNullable(known.floorEntry(period.from()))
                .map(Map.Entry::getValue)
                .filter(wider -> wider.contains(period.to()));
    }

    /** A line that covers several months is shared among them, as in the chart of a single result. */
    private static Map<RowKey, Money> byMonth(Line line) {
        if (line.period() == null) {
            return Map.of(RowKey.ofMonth(Optional.empty()), line.amount());
        }
        Map<RowKey, Money> parts = new HashMap<>();
        MonthlyCosts.sharesOf(line).forEach((month, share) -> parts.put(RowKey.ofMonth(Optional.of(month)), share));
        return parts;
    }

    private List<Row> sums(Function<Line, RowKey> keyOf) {
        return sumsOfParts(line -> Map.of(keyOf.apply(line), line.amount()));
    }

    private List<Row> sumsOfParts(Function<Line, Map<RowKey, Money>> partsOf) {
        VariantRowSums sums = new VariantRowSums(variants.size());
        for (int variant = 0; variant < variants.size(); variant++) {
            for (Line line : variants.get(variant).outcome().lines()) {
                for (Map.Entry<RowKey, Money> part : partsOf.apply(line).entrySet()) {
                    sums.add(part.getKey(), variant, part.getValue());
                }
            }
        }
        return sums.rows(this::isRefused);
    }

    private boolean isRefused(int variant) {
        return variants.get(variant).refusal().isPresent();
    }

    /** Findings that share a label are paired in their order. */
    private List<Row> findings(Function<PricedVariant, List<Finding>> findingsOf) {
        List<Entry> noEntries = Collections.nCopies(variants.size(), Entry.NONE);
        Map<Map.Entry<Phrase, Integer>, List<Entry>> rows = new LinkedHashMap<>();
        for (int variant = 0; variant < variants.size(); variant++) {
            Map<Phrase, Integer> seen = new HashMap<>();
            for (Finding finding : findingsOf.apply(variants.get(variant))) {
                int occurrence = seen.merge(finding.label(), 1, Integer::sum);
                rows.computeIfAbsent(Map.entry(finding.label(), occurrence), key -> new ArrayList<>(noEntries))
                        .set(variant, Entry.of(finding));
            }
        }
        return rows.entrySet().stream()
                .map(row -> new Row(row.getKey().getKey(), Optional.empty(), row.getValue()))
                .toList();
    }

    private Stream<Line> lines() {
        return variants.stream().flatMap(priced -> priced.outcome().lines().stream());
    }
}
