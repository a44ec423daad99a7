package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.network.DailyAllocationRule.AVERAGES;
import static pl.tariffworkbench.domain.network.DailyAllocationRule.CLAUSE;
import static pl.tariffworkbench.domain.network.DailyAllocationRule.COUNT;
import static pl.tariffworkbench.domain.network.DailyAllocationRule.CUSTOMERS;
import static pl.tariffworkbench.domain.network.DailyAllocationRule.GROUP;
import static pl.tariffworkbench.domain.network.DailyAllocationRule.INFLOW;
import static pl.tariffworkbench.domain.network.DailyAllocationRule.METERED;
import static pl.tariffworkbench.domain.network.DailyAllocationRule.QUANTITY;
import static pl.tariffworkbench.domain.network.DailyAllocationRule.SHIPPER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** The arithmetic of {@link DailyAllocationRule}, before the shares are rounded. */
public final class DailyAllocation {

    /**
     * One shipper's metered quantity, and its share of the rest.
     *
     * @param metered QWR, what its points with daily meters took
     * @param shareOfRest UWS, from 0 to 1
     */
    public record Shipper(String name, Step metered, Step shareOfRest) {}

    private final Inputs inputs;
    private final Step rest;
    private final List<Shipper> shippers = new ArrayList<>();

    public DailyAllocation(Inputs inputs) {
        this.inputs = inputs;

        Map<String, List<Term>> meteredPoints = meteredByShipper();
        Map<String, List<Term>> expectedGroups = expectedByShipper();
        Set<String> names = new LinkedHashSet<>(meteredPoints.keySet());
        names.addAll(expectedGroups.keySet());
        List<Step> metered = sums(names, meteredPoints, "QWR", "network.daily-allocation.own");
        List<Step> expected = sums(names, expectedGroups, "P", "network.daily-allocation.expected");

        rest = inputs.get(INFLOW).minus(Term.sum(metered)).named("QWS", Unit.M3, "network.daily-allocation.rest");
        Step allExpected = Term.sum(expected).named("ΣP", Unit.M3, "network.daily-allocation.allExpected");
        checkRest(metered, allExpected);

        for (String name : names) {
            int index = shippers.size();
            Term share = allExpected.isPositive() ? expected.get(index).dividedBy(allExpected) : Term.ZERO;
            Message meaning = Message.of("network.daily-allocation.part", name);
            shippers.add(new Shipper(name, metered.get(index), share.named("UWS" + (index + 1), Unit.NONE, meaning)));
        }
    }

    /** The daily meters cannot exceed the inflow, and any rest needs customers to be shared among. */
    private void checkRest(List<Step> metered, Step allExpected) {
        if (rest.value().signum() < 0) {
            Quantity allMetered = new Quantity(Term.sum(metered).value(), Unit.M3);
            throw inputs.refusal(INFLOW, CLAUSE, "network.daily-allocation.tooLittle", allMetered);
        }
        if (metered.isEmpty() || (rest.isPositive() && !allExpected.isPositive())) {
            throw inputs.refusal(CUSTOMERS, "2.4.9", "network.daily-allocation.nobody", rest.quantity());
        }
    }

    /** QWS: the inflow that no daily meter accounts for. */
    public Step rest() {
        return rest;
    }

    /** The shippers, in the order in which the inputs first name them. */
    public List<Shipper> shippers() {
        return List.copyOf(shippers);
    }

    /**
     * The quantities of each shipper's daily-metered points. A point with no reading counts as the mean of its group's
     * other points.
     */
    private Map<String, List<Term>> meteredByShipper() {
        Map<String, List<Inputs>> byGroup =
                inputs.all(METERED).stream().collect(Collectors.groupingBy(point -> point.get(GROUP)));
        Map<String, Step> means = new HashMap<>();
        Map<String, List<Term>> metered = new LinkedHashMap<>();
        for (Inputs point : inputs.all(METERED)) {
            Term quantity = point.has(QUANTITY)
                    ? point.get(QUANTITY)
                    : means.computeIfAbsent(
                            point.get(GROUP), group -> groupMean(point, byGroup.getOrDefault(group, List.of())));
            metered.computeIfAbsent(point.get(SHIPPER), first -> new ArrayList<>())
                    .add(quantity);
        }
        return metered;
    }

    /** What the other customers would take on an average day: their number times their group's average. */
    private Map<String, List<Term>> expectedByShipper() {
        Map<String, List<Term>> expected = new LinkedHashMap<>();
        for (Inputs row : inputs.all(CUSTOMERS)) {
            expected.computeIfAbsent(row.get(SHIPPER), first -> new ArrayList<>())
                    .add(row.get(COUNT).times(average(row.get(GROUP))));
        }
        return expected;
    }

    /** A sum for each shipper, with its symbol numbered from 1. */
    private static List<Step> sums(Set<String> names, Map<String, List<Term>> terms, String symbol, String meaningKey) {
        List<Step> sums = new ArrayList<>();
        for (String name : names) {
            sums.add(Term.sum(terms.getOrDefault(name, List.of()))
                    .named(symbol + (sums.size() + 1), Unit.M3, meaningKey, name));
        }
        return sums;
    }

    private static Step groupMean(Inputs unread, List<Inputs> pointsOfGroup) {
        String group = unread.get(GROUP);
        List<Input> measured = pointsOfGroup.stream()
                .flatMap(point -> point.find(QUANTITY).stream())
                .toList();
        if (measured.isEmpty()) {
            throw unread.refusal(QUANTITY, CLAUSE, "network.daily-allocation.noMean", group);
        }
        CalendarOrCountFact count = new CalendarOrCountFact(
                "n", measured.size(), Unit.NONE, Message.of("network.daily-allocation.measuredPoints", group));
        return Term.sum(measured).dividedBy(count).named("wśr", Unit.M3, "network.daily-allocation.mean", group);
    }

    private Input average(String group) {
        return inputs.find(AVERAGES)
                .map(averages -> averages.get(group))
                .orElseThrow(() -> inputs.refusal(AVERAGES, "2.4.9", "network.daily-allocation.noAverage", group));
    }
}
