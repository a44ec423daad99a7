package pl.tariffworkbench.domain.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Fact;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.input.MapKind;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.input.TextKind;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** A day's inflow by shipper: what its WR points measured, and its part of the rest (2.4.8 to 2.4.10). */
public final class DailyAllocationRule implements NetworkRule {

    public static final String ID = "network.daily-allocation";

    private static final String CLAUSE = "2.4.8";

    public static final Field<Input> INFLOW =
            Field.required("network.daily-allocation.inflow", NumberKind.nonNegative("Q", Unit.M3));
    public static final Field<String> SHIPPER = Field.required("network.field.shipper", new TextKind());
    public static final Field<String> GROUP = Field.required("network.daily-allocation.group", new TextKind());
    public static final Field<Input> QUANTITY =
            Field.optional("network.daily-allocation.quantity", NumberKind.nonNegative("w", Unit.M3));
    public static final Field<Input> COUNT = Field.required(
            "network.daily-allocation.count",
            NumberKind.nonNegative("Lt", Unit.NONE).whole());
    public static final Field<List<Inputs>> METERED =
            Field.optional("network.daily-allocation.metered", ListKind.table(SHIPPER, GROUP, QUANTITY));
    public static final Field<List<Inputs>> CUSTOMERS =
            Field.optional("network.daily-allocation.customers", ListKind.table(SHIPPER, GROUP, COUNT));
    public static final Field<Map<String, Input>> AVERAGES = Field.optional(
            "network.daily-allocation.averages",
            new MapKind<>(
                    GROUP, Field.required("network.daily-allocation.average", NumberKind.nonNegative("Qśr", Unit.M3))));

    /** A shipper's quantity at WR points, and what its WS customers would take on an average day. */
    private record Portfolio(String shipper, Step metered, Step expected) {}

    public static final Result<Map<String, BigDecimal>> VOLUMES =
            Result.number("m3").byName();
    public static final Result<Map<String, BigDecimal>> ENERGIES =
            Result.number("kWh").byName();

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(INFLOW, Energy.CALORIFIC, METERED, CUSTOMERS, AVERAGES);
    }

    @Override
    public List<Result<?>> results() {
        return List.of(VOLUMES, ENERGIES);
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        WholeShares volumes = new WholeShares(claims(inputs, portfolios(inputs, outcome)), inputs.get(INFLOW), Unit.M3);
        volumes.report(VOLUMES, CLAUSE, outcome);
        Energy.report(ENERGIES, volumes, inputs.get(Energy.CALORIFIC), "2.4.10", outcome);
    }

    private static List<WholeShares.Claim> claims(Inputs inputs, List<Portfolio> portfolios) {
        Term allMetered = Term.sum(portfolios.stream().map(Portfolio::metered).toList());
        Step rest =
                inputs.get(INFLOW).minus(allMetered).named("QWS", Unit.M3, Message.of("network.daily-allocation.rest"));
        Step allExpected = Term.sum(portfolios.stream().map(Portfolio::expected).toList())
                .named("ΣP", Unit.M3, Message.of("network.daily-allocation.allExpected"));
        if (rest.value().signum() < 0) {
            throw inputs.refusal(
                    INFLOW,
                    CLAUSE,
                    Message.of("network.daily-allocation.tooLittle", new Quantity(allMetered.value(), Unit.M3)));
        }
        if (portfolios.isEmpty() || (rest.isPositive() && !allExpected.isPositive())) {
            throw inputs.refusal(CUSTOMERS, "2.4.9", Message.of("network.daily-allocation.nobody", rest.quantity()));
        }

        List<WholeShares.Claim> claims = new ArrayList<>();
        for (Portfolio own : portfolios) {
            Step part = (allExpected.isPositive() ? own.expected().dividedBy(allExpected) : Term.ZERO)
                    .named(
                            "UWS" + (claims.size() + 1),
                            Unit.NONE,
                            Message.of("network.daily-allocation.part", own.shipper()));
            claims.add(new WholeShares.Claim(
                    own.shipper(),
                    Message.of("network.share.of", own.shipper()),
                    own.metered().plus(part.times(rest)),
                    List.of(Message.of(
                            "network.daily-allocation.reason",
                            own.metered().quantity(),
                            part.quantity(),
                            rest.quantity()))));
        }
        return claims;
    }

    /** In the order in which the shippers first appear. */
    private static List<Portfolio> portfolios(Inputs inputs, OutcomeBuilder outcome) {
        Map<String, List<Term>> metered = new LinkedHashMap<>();
        Map<String, List<Inputs>> byGroup =
                inputs.all(METERED).stream().collect(Collectors.groupingBy(point -> point.get(GROUP)));
        Map<String, Step> means = new HashMap<>();
        for (Inputs point : inputs.all(METERED)) {
            Term quantity = point.find(QUANTITY)
                    .map(Term.class::cast)
                    .orElseGet(() -> means.computeIfAbsent(
                            point.get(GROUP), group -> groupMean(point, byGroup.getOrDefault(group, List.of()))));
            metered.computeIfAbsent(point.get(SHIPPER), first -> new ArrayList<>())
                    .add(quantity);
        }
        if (!means.isEmpty()) {
            outcome.add(Notice.reading(CLAUSE, Message.of("network.reading.sameDay")));
        }

        Map<String, List<Term>> expected = new HashMap<>();
        for (Inputs row : inputs.all(CUSTOMERS)) {
            metered.putIfAbsent(row.get(SHIPPER), List.of());
            expected.computeIfAbsent(row.get(SHIPPER), first -> new ArrayList<>())
                    .add(row.get(COUNT).times(average(row.get(GROUP), inputs)));
        }

        List<Portfolio> portfolios = new ArrayList<>();
        metered.forEach((shipper, quantities) -> {
            int number = portfolios.size() + 1;
            portfolios.add(new Portfolio(
                    shipper,
                    Term.sum(quantities)
                            .named("QWR" + number, Unit.M3, Message.of("network.daily-allocation.own", shipper)),
                    Term.sum(expected.getOrDefault(shipper, List.of()))
                            .named("P" + number, Unit.M3, Message.of("network.daily-allocation.expected", shipper))));
        });
        return portfolios;
    }

    private static Step groupMean(Inputs unread, List<Inputs> pointsOfGroup) {
        String group = unread.get(GROUP);
        List<Input> measured = pointsOfGroup.stream()
                .flatMap(point -> point.find(QUANTITY).stream())
                .toList();
        if (measured.isEmpty()) {
            throw unread.refusal(QUANTITY, CLAUSE, Message.of("network.daily-allocation.noMean", group));
        }
        Fact count =
                new Fact("n", measured.size(), Unit.NONE, Message.of("network.daily-allocation.measuredPoints", group));
        return Term.sum(measured)
                .dividedBy(count)
                .named("wśr", Unit.M3, Message.of("network.daily-allocation.mean", group));
    }

    private static Input average(String group, Inputs inputs) {
        return inputs.find(AVERAGES)
                .map(averages -> averages.get(group))
                .orElseThrow(() ->
                        inputs.refusal(AVERAGES, "2.4.9", Message.of("network.daily-allocation.noAverage", group)));
    }
}
