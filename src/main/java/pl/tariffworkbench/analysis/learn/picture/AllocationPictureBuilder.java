package pl.tariffworkbench.analysis.learn.picture;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.analysis.learn.RevealableResults;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.network.DailyAllocation;
import pl.tariffworkbench.domain.network.DailyAllocationRule;
import pl.tariffworkbench.domain.network.NominationReductionRule;
import pl.tariffworkbench.domain.network.ProportionalSplitRule;
import pl.tariffworkbench.domain.network.UpstreamAllocationRule;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** The tables of the rules that share a quantity out among parties. */
final class AllocationPictureBuilder {

    /** A column, with its value for each party. */
    private record Column(String headingKey, Function<String, Quantity> cell) {}

    private AllocationPictureBuilder() {}

    static Optional<AllocationTablePicture> of(WorkedExample example) {
        Rule rule = example.rule();
        if (rule instanceof DailyAllocationRule) {
            return Optional.of(ofDailyAllocation(example));
        }
        if (rule instanceof UpstreamAllocationRule) {
            return Optional.of(ofUpstreamAllocation(example));
        }
        if (rule instanceof NominationReductionRule) {
            return Optional.of(ofReduction(example));
        }
        return rule instanceof ProportionalSplitRule ? Optional.of(ofSplit(example)) : Optional.empty();
    }

    private static AllocationTablePicture ofDailyAllocation(WorkedExample example) {
        DailyAllocation allocation = new DailyAllocation(example.inputs());
        Map<String, Quantity> metered = new HashMap<>();
        Map<String, Quantity> ofRest = new HashMap<>();
        // The part of the rest takes the rounding, so that each row adds up.
        Map<String, BigDecimal> allocated =
                DailyAllocationRule.VOLUMES.in(example.outcome()).orElseThrow();
        for (DailyAllocation.Shipper shipper : allocation.shippers()) {
            metered.put(shipper.name(), shipper.metered().quantity());
            ofRest.put(
                    shipper.name(),
                    new Quantity(
                            Rational.of(requireNonNull(allocated.get(shipper.name())))
                                    .minus(shipper.metered().value()),
                            Unit.M3));
        }

        return table(
                example,
                DailyAllocationRule.VOLUMES,
                "picture.shares.shipper",
                List.of(
                        column("picture.shares.metered", metered),
                        column("picture.shares.ofRest", ofRest),
                        column("picture.shares.allocated", DailyAllocationRule.VOLUMES, Unit.M3, example),
                        column("picture.shares.energy", DailyAllocationRule.ENERGIES, Unit.KWH, example)));
    }

    private static AllocationTablePicture ofUpstreamAllocation(WorkedExample example) {
        List<Column> columns = new ArrayList<>();
        columns.add(given("picture.shares.nominated", example.inputs().get(UpstreamAllocationRule.NOMINATIONS)));
        columns.add(column("picture.shares.allocated", UpstreamAllocationRule.VOLUMES, Unit.M3, example));
        if (UpstreamAllocationRule.ENERGIES.in(example.outcome()).isPresent()) {
            columns.add(column("picture.shares.energy", UpstreamAllocationRule.ENERGIES, Unit.KWH, example));
        }
        return table(example, UpstreamAllocationRule.VOLUMES, "picture.shares.supplier", columns);
    }

    private static AllocationTablePicture ofReduction(WorkedExample example) {
        Map<String, Rational> sums = new HashMap<>();
        for (Inputs row : example.inputs().get(NominationReductionRule.NOMINATIONS)) {
            sums.merge(
                    row.get(NominationReductionRule.SHIPPER),
                    row.get(NominationReductionRule.QUANTITY).value(),
                    Rational::plus);
        }

        Function<String, Rational> nominated = shipper -> requireNonNull(sums.get(shipper));
        Column granted = column("picture.shares.granted", NominationReductionRule.SHARES, Unit.M3, example);
        return table(
                example,
                NominationReductionRule.SHARES,
                "picture.shares.shipper",
                List.of(
                        new Column(
                                "picture.shares.nominated", shipper -> new Quantity(nominated.apply(shipper), Unit.M3)),
                        new Column(
                                "picture.shares.cut",
                                shipper -> new Quantity(
                                        nominated
                                                .apply(shipper)
                                                .minus(granted.cell()
                                                        .apply(shipper)
                                                        .value()),
                                        Unit.M3)),
                        granted));
    }

    private static AllocationTablePicture ofSplit(WorkedExample example) {
        Inputs inputs = example.inputs();
        return table(
                example,
                ProportionalSplitRule.SHARES,
                "picture.shares.party",
                List.of(
                        given("picture.shares.weight", inputs.get(ProportionalSplitRule.WEIGHTS)),
                        column(
                                "picture.shares.allocated",
                                ProportionalSplitRule.SHARES,
                                inputs.get(ProportionalSplitRule.UNIT),
                                example)));
    }

    /** A row for each party of the shares. The first column is what the story gives. */
    private static AllocationTablePicture table(
            WorkedExample example, Result<Map<String, BigDecimal>> shares, String partyKey, List<Column> columns) {
        List<Phrase> headings = new ArrayList<>(List.of(Message.of(partyKey)));
        columns.forEach(column -> headings.add(Message.of(column.headingKey())));

        List<RevealableResults> sources = example.sourcesOf(shares);
        List<AllocationTablePicture.Row> rows = new ArrayList<>();
        for (String party : shares.in(example.outcome()).orElseThrow().keySet()) {
            List<Quantity> cells =
                    columns.stream().map(column -> column.cell().apply(party)).toList();
            rows.add(new AllocationTablePicture.Row(BilingualText.verbatim(party), cells, sources.get(rows.size())));
        }
        return AllocationTablePicture.of(headings, 1, rows);
    }

    private static Column column(String headingKey, Map<String, Quantity> cells) {
        return new Column(headingKey, party -> requireNonNull(cells.get(party)));
    }

    private static Column column(
            String headingKey, Result<Map<String, BigDecimal>> result, Unit unit, WorkedExample example) {
        Map<String, BigDecimal> numbers = result.in(example.outcome()).orElseThrow();
        return new Column(headingKey, party -> Quantity.of(requireNonNull(numbers.get(party)), unit));
    }

    private static Column given(String headingKey, Map<String, Input> inputs) {
        return new Column(headingKey, party -> requireNonNull(inputs.get(party)).quantity());
    }
}
