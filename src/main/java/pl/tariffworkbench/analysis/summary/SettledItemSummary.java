package pl.tariffworkbench.analysis.summary;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;

/**
 * A settled item without its workings, which take much memory.
 *
 * @param amounts one for each line
 * @param period that of its lines or, if they have none, the gas days that the item is about
 * @param answer the rule's answer, for an item that has no lines
 * @param group the tariff group, facility or point; empty if the rule has none
 * @param version the id of the first version that priced it
 * @param otherDifferences how it departs from what is expected of it, the net amount aside
 */
public record SettledItemSummary(
        Money net,
        List<Amount> amounts,
        @Nullable DayRange period,
        @Nullable Message answer,
        String group,
        @Nullable String version,
        @Nullable Refusal refusal,
        List<Message> otherDifferences) {

    private static final Set<String> GROUPING_FIELDS = Set.of("group", "facility", "point");

    /** The amount of one line. One with no date has no period and no last day. */
    public record Amount(@Nullable DayRange period, Money value) {

        public @Nullable LocalDate lastDay() {
            return period == null ? null : period.to();
        }
    }

    static SettledItemSummary of(Item item, Calculator calculator) {
        Settlement settlement = calculator.settle(item);
        if (settlement.outcome() instanceof Outcome.Refused refused) {
            return new SettledItemSummary(
                    Money.ZERO, List.of(), null, null, "", null, refused.refusal(), settlement.differences());
        }
        Outcome settled = settlement.outcome();
        List<Amount> amounts = settled.lines().stream()
                .map(line -> new Amount(line.period(), line.amount()))
                .toList();
        Optional<TariffVersion> version = settled.versions().stream().findFirst();
        Optional<Inputs> inputs = version.map(found -> Inputs.of(item.inputs(), found));
        Rule rule = calculator.rules().find(item.rule()).orElseThrow();
        return new SettledItemSummary(
                settled.net(),
                amounts,
                Line.spanOf(settled.lines())
                        .or(() -> inputs.flatMap(rule::days))
                        .orElse(null),
                rule.headline()
                        .flatMap(result -> result.findingIn(settled))
                        .or(() -> settled.findings().stream().findFirst())
                        .filter(finding -> amounts.isEmpty())
                        .map(finding -> Message.of("core.place.problem", finding.label(), finding.answer()))
                        .orElse(null),
                inputs.map(given -> groupOf(item, rule, given)).orElse(""),
                version.map(TariffVersion::id).orElse(null),
                null,
                settlement.differences());
    }

    public boolean isRefused() {
        return refusal != null;
    }

    /** Whether its answer is an amount, even if that is nothing, as for an overrun that did not happen. */
    public boolean isCharge() {
        return refusal == null && answer == null;
    }

    /**
     * The item's group, facility or point in the tariff's spelling, so that it makes one row however the items spell
     * it.
     */
    private static String groupOf(Item item, Rule rule, Inputs inputs) {
        for (Field<?> field : rule.fields()) {
            Optional<Value> value = item.inputs().find(field.name());
            if (GROUPING_FIELDS.contains(field.name())
                    && value.isPresent()
                    && field.kind() instanceof ChoiceFieldKind<?> choice
                    && field.appliesTo(inputs)) {
                return choice.choose(value.get(), inputs.placeOf(field)).code();
            }
        }
        return "";
    }
}
