package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Progress;

/**
 * Every variant priced at each position of one variable.
 *
 * @param plan with both its ends, in rising order
 * @param measure empty if the outcomes hold no number to plot
 */
public record Sweep(
        SweepVariable swept,
        SweepPlan plan,
        List<BigDecimal> positions,
        List<Curve> curves,
        Optional<WhatIfMeasure> measure) {

    /** One variant's outcome at each position. */
    public record Curve(Phrase name, List<OutcomeNetAndFindings> outcomes) {}

    private static final int POINTS_FOR_SLOW_RULE = 9;
    private static final int PROBES = 7;

    /**
     * Runs the plan or, if there is none or the variants no longer have its variable, sweeps a suitable variable. Empty
     * if nothing can be varied.
     *
     * @param afterNewDates applied to each item whose dates the sweep changes
     */
    public static Optional<Sweep> of(
            List<PricedVariant> variants,
            @Nullable SweepPlan plan,
            UnaryOperator<Item> afterNewDates,
            Calculator calculator,
            Progress progress) {
        Optional<SweepVariable> planned =
                plan == null ? Optional.empty() : SweepVariables.find(plan.variable(), variants, calculator);
        if (plan != null && planned.isPresent()) {
            return Optional.of(
                    run(planned.get().withAfterNewDates(afterNewDates), plan, variants, calculator, progress));
        }
        WhatIfVariant baseline = variants.get(0).variant();
        boolean slow = calculator.isSlow(baseline.item());
        int points = slow ? POINTS_FOR_SLOW_RULE : SweepPlan.USUAL_POINTS;
        List<SweepVariable> variables = SweepVariables.of(variants, calculator);
        return variables.stream()
                .filter(swept -> slow || isMostlyAllowed(swept, baseline, calculator))
                .findFirst()
                .or(() -> variables.stream().findFirst())
                .map(swept -> swept.withAfterNewDates(afterNewDates))
                .map(swept -> run(swept, SweepPlan.around(swept.variable(), points), variants, calculator, progress));
    }

    /** A default sweep that the tariff refuses nearly everywhere would show little. */
    private static boolean isMostlyAllowed(SweepVariable swept, WhatIfVariant baseline, Calculator calculator) {
        AllowedSweepPositions scale = swept.scale();
        List<BigDecimal> probes = scale.between(scale.usualFrom(), scale.usualTo(), PROBES);
        int allowed = Lists.count(
                probes,
                position ->
                        swept.priceAt(baseline, position, calculator).refusal().isEmpty());
        return 2 * allowed > probes.size();
    }

    private static Sweep run(
            SweepVariable swept,
            SweepPlan plan,
            List<PricedVariant> variants,
            Calculator calculator,
            Progress progress) {
        AllowedSweepPositions scale = swept.scale();
        BigDecimal one = Objects.requireNonNullElse(plan.from(), scale.usualFrom());
        BigDecimal other = Objects.requireNonNullElse(plan.to(), scale.usualTo());
        List<BigDecimal> positions = scale.between(one.min(other), one.max(other), plan.points());

        List<Curve> curves = new ArrayList<>();
        AtomicInteger done = new AtomicInteger();
        for (PricedVariant priced : variants) {
            List<OutcomeNetAndFindings> outcomes = positions.parallelStream()
                    .map(position -> {
                        progress.reached(done.getAndIncrement(), (long) positions.size() * variants.size());
                        return swept.priceAt(priced.variant(), position, calculator);
                    })
                    .toList();
            curves.add(new Curve(priced.name(), outcomes));
        }
        Optional<WhatIfMeasure> measure = WhatIfMeasure.of(
                curves.stream().flatMap(curve -> curve.outcomes().stream()).toList());
        return new Sweep(swept, plan.withFrom(one.min(other)).withTo(one.max(other)), positions, curves, measure);
    }

    /** Empty where the tariff refuses, or there is no number. */
    public Optional<BigDecimal> amount(int curve, int point) {
        return measure.flatMap(found -> found.in(curves.get(curve).outcomes().get(point)));
    }

    public Message describe(int point) {
        return swept.describe(positions.get(point));
    }

    public List<CurveCrossing> crossings() {
        return CurveCrossing.in(this);
    }

    /** The ranges that the tariff refuses and, if there is no number to plot, the range of each textual answer. */
    public List<SweepRangeWithSameMessage> ranges() {
        return SweepRangeWithSameMessage.in(this);
    }
}
