package pl.tariffworkbench.analysis.learn.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Gas on its way from entry points to shippers. */
public record FlowsPicture(List<End> points, List<End> shippers, List<Flow> flows) implements Picture {

    /** A point with what it measured, or a shipper with what it took at the exits. */
    public record End(String name, Quantity quantity) {}

    /** What a point's gas was allocated to a shipper, both by index. */
    public record Flow(int point, int shipper, Quantity quantity) {}

    static Optional<FlowsPicture> of(WorkedExample example) {
        if (!example.rule().id().equals("network.entry-allocation")) {
            return Optional.empty();
        }
        List<End> points = new ArrayList<>();
        example.given().numbers("points").forEach((name, measured) -> points.add(new End(name, measured.quantity())));
        List<End> shippers = example.given().rows("shippers").stream()
                .map(row -> new End(
                        row.find("name", String.class).orElseThrow(),
                        row.number("exits").orElseThrow().quantity()))
                .toList();

        Value.Entries shares =
                (Value.Entries) example.outcome().results().find("shares").orElseThrow();
        List<Flow> flows = new ArrayList<>();
        for (int point = 0; point < points.size(); point++) {
            Value.Entries atPoint =
                    (Value.Entries) shares.find(points.get(point).name()).orElseThrow();
            for (int shipper = 0; shipper < shippers.size(); shipper++) {
                if (atPoint.find(shippers.get(shipper).name()).orElse(null) instanceof Value.Numeric share
                        && share.number().signum() > 0) {
                    flows.add(new Flow(point, shipper, Quantity.of(share.number(), Unit.M3)));
                }
            }
        }
        return Optional.of(new FlowsPicture(points, shippers, flows));
    }
}
