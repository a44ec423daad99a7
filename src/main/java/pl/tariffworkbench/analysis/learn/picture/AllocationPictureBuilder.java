package pl.tariffworkbench.analysis.learn.picture;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.analysis.learn.picture.AllocationTablePicture.Row;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.network.DailyAllocation;
import pl.tariffworkbench.domain.network.DailyAllocationRule;
import pl.tariffworkbench.domain.network.NominationReductionRule;
import pl.tariffworkbench.domain.network.ProportionalSplitRule;
import pl.tariffworkbench.domain.network.UpstreamSupplierAllocationRule;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** Builds the table picture for each rule that shares a quantity among parties. */
final class AllocationPictureBuilder {

    /** A column, with its value for each party. */
    private record Column(String headingKey, Unit unit, Map<String, Rational> values) {

        Quantity of(String party) {
            return new Quantity(requireNonNull(values.get(party)), unit);
        }

        Quantity total() {
            return new Quantity(values.values().stream().reduce(Rational.ZERO, Rational::plus), unit);
        }

        Column minus(Column other, String newHeadingKey) {
            Map<String, Rational> differences = new HashMap<>(values);
            differences.replaceAll((party, value) -> value.minus(other.of(party).value()));
            return new Column(newHeadingKey, unit, differences);
        }
    }

    private final SettledItemForTeaching example;
    private final Inputs inputs;

    AllocationPictureBuilder(SettledItemForTeaching example) {
        this.example = example;
        this.inputs = example.inputs();
    }

    Optional<AllocationTablePicture> build() {
        return switch (example.rule().id()) {
            case DailyAllocationRule.ID -> Optional.of(dailyAllocation());
            case UpstreamSupplierAllocationRule.ID -> Optional.of(upstreamAllocation());
            case NominationReductionRule.ID -> Optional.of(reduction());
            case ProportionalSplitRule.ID -> Optional.of(split());
            default -> Optional.empty();
        };
    }

    private AllocationTablePicture dailyAllocation() {
        Map<String, Rational> volumes = new HashMap<>();
        new DailyAllocation(inputs)
                .shippers()
                .forEach(
                        shipper -> volumes.put(shipper.name(), shipper.metered().value()));
        Column metered = new Column("picture.shares.metered", Unit.M3, volumes);
        Column allocated = result("picture.shares.allocated", DailyAllocationRule.VOLUMES, Unit.M3);
        // The share of the unmetered rest is found by subtraction, so that each row adds up despite rounding.
        Column ofRest = allocated.minus(metered, "picture.shares.ofRest");
        Column energy = result("picture.shares.energy", DailyAllocationRule.ENERGIES, Unit.KWH);
        return table(
                "picture.shares.shipper", DailyAllocationRule.VOLUMES, List.of(metered, ofRest, allocated, energy));
    }

    private AllocationTablePicture upstreamAllocation() {
        List<Column> columns = new ArrayList<>();
        columns.add(weights("picture.shares.nominated", UpstreamSupplierAllocationRule.NOMINATIONS));
        columns.add(result("picture.shares.allocated", UpstreamSupplierAllocationRule.VOLUMES, Unit.M3));
        if (UpstreamSupplierAllocationRule.ENERGIES.in(example.outcome()).isPresent()) {
            columns.add(result("picture.shares.energy", UpstreamSupplierAllocationRule.ENERGIES, Unit.KWH));
        }
        return table("picture.shares.supplier", UpstreamSupplierAllocationRule.VOLUMES, columns);
    }

    private AllocationTablePicture reduction() {
        Map<String, Rational> sums = new HashMap<>();
        for (Inputs row : inputs.get(NominationReductionRule.NOMINATIONS)) {
            Input quantity = row.get(NominationReductionRule.QUANTITY);
            sums.merge(row.get(NominationReductionRule.SHIPPER), quantity.value(), Rational::plus);
        }
        Column nominated = new Column("picture.shares.nominated", Unit.M3, sums);
        Column granted = result("picture.shares.granted", NominationReductionRule.SHARES, Unit.M3);
        Column cut = nominated.minus(granted, "picture.shares.cut");
        return table("picture.shares.shipper", NominationReductionRule.SHARES, List.of(nominated, cut, granted));
    }

    private AllocationTablePicture split() {
        Unit unit = inputs.get(ProportionalSplitRule.UNIT);
        Column weight = weights("picture.shares.weight", ProportionalSplitRule.WEIGHTS);
        Column allocated = result("picture.shares.allocated", ProportionalSplitRule.SHARES, unit);
        return table("picture.shares.party", ProportionalSplitRule.SHARES, List.of(weight, allocated));
    }

    /** A row for each party of the shares. Several rows get a total. */
    private AllocationTablePicture table(
            String partyKey, Result<Map<String, BigDecimal>> shares, List<Column> columns) {
        List<Phrase> headings = new ArrayList<>(List.of(Message.of(partyKey)));
        columns.forEach(column -> headings.add(Message.of(column.headingKey())));

        List<Row> rows = new ArrayList<>();
        for (String party : example.valueOf(shares).keySet()) {
            List<Quantity> cells =
                    columns.stream().map(column -> column.of(party)).toList();
            rows.add(new Row(BilingualText.verbatim(party), cells, example.keysOf(shares.entry(party))));
        }
        List<Quantity> sums = columns.stream().map(Column::total).toList();
        Row total = new Row(Message.of("picture.shares.total"), sums, example.keysOf(shares));
        return new AllocationTablePicture(headings, rows, rows.size() > 1 ? Optional.of(total) : Optional.empty());
    }

    private Column result(String headingKey, Result<Map<String, BigDecimal>> result, Unit unit) {
        Map<String, Rational> values = new HashMap<>();
        example.valueOf(result).forEach((party, number) -> values.put(party, Rational.of(number)));
        return new Column(headingKey, unit, values);
    }

    /** Weights count only in proportion to each other, so they have no unit. */
    private Column weights(String headingKey, Field<Map<String, Input>> field) {
        Map<String, Rational> values = new HashMap<>();
        inputs.get(field).forEach((party, number) -> values.put(party, number.value()));
        return new Column(headingKey, Unit.NONE, values);
    }
}
