package pl.tariffworkbench.analysis.learn.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.network.EntryAllocationRule;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** The allocation of the gas at entry points to shippers, as flows between the two. */
public record EntryAllocationPicture(List<End> points, List<End> shippers, List<Flow> flows) implements Picture {

    /** A point with what it measured, or a shipper with what it took at the exits. */
    public record End(String name, Quantity quantity) {}

    /** The gas of one point that is allocated to one shipper. Both are given by index. */
    public record Flow(int point, int shipper, Quantity quantity, LessonResultKeys keys) {}

    static Optional<EntryAllocationPicture> of(SettledItemForTeaching example) {
        if (!(example.rule() instanceof EntryAllocationRule)) {
            return Optional.empty();
        }
        Inputs inputs = example.inputs();
        List<End> points = new ArrayList<>();
        inputs.get(EntryAllocationRule.POINTS)
                .forEach((name, measured) -> points.add(new End(name, measured.quantity())));
        List<End> shippers = new ArrayList<>();
        for (Inputs row : inputs.get(EntryAllocationRule.SHIPPERS)) {
            Input exits = row.get(EntryAllocationRule.EXITS);
            shippers.add(new End(row.get(EntryAllocationRule.NAME), exits.quantity()));
        }

        List<String> pointNames = points.stream().map(End::name).toList();
        List<String> shipperNames = shippers.stream().map(End::name).toList();
        List<Flow> flows = new ArrayList<>();
        example.valueOf(EntryAllocationRule.SHARES)
                .forEach((point, shares) -> shares.forEach((shipper, share) -> {
                    Quantity gas = Quantity.of(share, Unit.M3);
                    LessonResultKeys keys = example.keysOf(EntryAllocationRule.SHARES.entry(point, shipper));
                    flows.add(new Flow(pointNames.indexOf(point), shipperNames.indexOf(shipper), gas, keys));
                }));
        flows.removeIf(flow -> flow.quantity().value().signum() <= 0);
        return Optional.of(new EntryAllocationPicture(points, shippers, flows));
    }
}
