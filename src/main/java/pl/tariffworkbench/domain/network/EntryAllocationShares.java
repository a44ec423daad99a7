package pl.tariffworkbench.domain.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.network.LargestRemainderRounding.Claim;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Calculates each shipper's unrounded share of each entry point (2.3.3–2.3.7). A point with one shipper is wholly that
 * shipper's. A point with several is shared: each shipper's exits, less the points that are its own, are spread over
 * its shared points in proportion to their meters M.
 *
 * <pre>
 * S = max(exits − own points, 0)
 * uses every shared point  Qi = M ÷ ΣM × S
 * uses only some           Qn = M ÷ ΣM × S, then scaled to what is left: Qn × L ÷ ΣQn,  L = max(M − ΣQi, 0)
 * </pre>
 */
final class EntryAllocationShares {

    /** A shipper with the entry points that it uses. {@code exits} is all that it took from the zone. */
    record Shipper(String name, Input exits, Set<String> points) {}

    /** The unrounded shares of one point. {@code total} is their sum. */
    record Allocation(String clause, List<Claim> claims, Term total) {}

    /**
     * One shipper's use of the shared points.
     *
     * @param need S, the quantity to spread over them
     * @param measured ΣM, what the ones that it uses measured together
     */
    private record SharedUse(Step need, Step measured, boolean usesAllSharedPoints) {}

    private final Map<String, Input> measured;
    private final Map<String, List<Shipper>> shippersAt = new HashMap<>();
    private final Set<String> sharedPoints;
    private final Map<String, SharedUse> sharedUses = new HashMap<>();

    EntryAllocationShares(Map<String, Input> measured, List<Shipper> shippers) {
        this.measured = measured;
        for (Shipper shipper : shippers) {
            shipper.points()
                    .forEach(point -> shippersAt
                            .computeIfAbsent(point, first -> new ArrayList<>())
                            .add(shipper));
        }
        this.sharedPoints = shippersAt.keySet().stream()
                .filter(point -> shippersAt(point).size() > 1)
                .collect(Collectors.toSet());
        for (Shipper shipper : shippers) {
            sharedUses.put(shipper.name(), sharedUse(shipper, sharedUses.size() + 1));
        }
    }

    boolean hasSharedPoints() {
        return !sharedPoints.isEmpty();
    }

    Allocation allocate(String point) {
        List<Shipper> present = shippersAt(point);
        if (present.isEmpty()) {
            return new Allocation("2.3.5", List.of(), Term.ZERO);
        }
        if (present.size() > 1) {
            return allocateShared(point, present);
        }
        Message reason = Message.of("network.entry-allocation.alone");
        return new Allocation(
                "2.3.3", List.of(claim(point, present.get(0), measuredAt(point), reason)), measuredAt(point));
    }

    private Allocation allocateShared(String point, List<Shipper> present) {
        Map<Shipper, Step> fixed = new LinkedHashMap<>();
        Map<Shipper, Step> scalable = new LinkedHashMap<>();
        for (Shipper shipper : present) {
            (sharedUseOf(shipper).usesAllSharedPoints() ? fixed : scalable).put(shipper, unscaled(point, shipper));
        }
        Step allFixed = Term.sum(fixed.values()).named("ΣQi", Unit.M3, "network.entry-allocation.allFixed", point);
        Step allScalable =
                Term.sum(scalable.values()).named("ΣQn", Unit.M3, "network.entry-allocation.allScalable", point);
        Step leftOver = measuredAt(point)
                .minus(allFixed)
                .max(Term.ZERO)
                .named("L", Unit.M3, "network.entry-allocation.room", point);

        List<Claim> claims = new ArrayList<>();
        for (Shipper shipper : present) {
            Quantity need = sharedUseOf(shipper).need().quantity();
            Step before = scalable.get(shipper);
            if (before == null) {
                Message reason = Message.of("network.entry-allocation.everywhere", need);
                claims.add(claim(point, shipper, requireNonNull(fixed.get(shipper)), reason));
            } else {
                Term after = allScalable.isPositive() ? before.times(leftOver).dividedBy(allScalable) : before;
                Message reason =
                        Message.of("network.entry-allocation.scaled", need, before.quantity(), leftOver.quantity());
                claims.add(claim(point, shipper, after, reason));
            }
        }
        return new Allocation(
                scalable.isEmpty() ? "2.3.4" : "2.3.4–7",
                claims,
                allScalable.isPositive() ? allFixed.plus(leftOver) : allFixed);
    }

    /** 2.3.4 and 2.3.6 are one formula, over the shared points that the shipper uses. */
    private Step unscaled(String point, Shipper shipper) {
        SharedUse sharedUse = sharedUseOf(shipper);
        Term part = sharedUse.measured().isPositive()
                ? measuredAt(point).dividedBy(sharedUse.measured()).times(sharedUse.need())
                : measuredAt(point);
        return part.named(
                sharedUse.usesAllSharedPoints() ? "Qi" : "Qn",
                Unit.M3,
                "network.entry-allocation.unscaled",
                point,
                shipper.name());
    }

    private SharedUse sharedUse(Shipper shipper, int number) {
        List<Input> shared = new ArrayList<>();
        List<Input> own = new ArrayList<>();
        shipper.points().forEach(point -> (sharedPoints.contains(point) ? shared : own).add(measuredAt(point)));

        Term exits = shipper.exits().as("E" + number);
        Term need = own.isEmpty() ? exits : exits.minus(Term.sum(own)).max(Term.ZERO);
        return new SharedUse(
                need.named("S" + number, Unit.M3, "network.entry-allocation.need", shipper.name()),
                Term.sum(shared)
                        .named("ΣM" + number, Unit.M3, "network.entry-allocation.sharedMeasured", shipper.name()),
                shared.size() == sharedPoints.size());
    }

    private static Claim claim(String point, Shipper shipper, Term exact, Message reason) {
        Message label = Message.of("network.entry-allocation.share", point, shipper.name());
        return new Claim(shipper.name(), label, exact, List.of(reason));
    }

    private List<Shipper> shippersAt(String point) {
        return shippersAt.getOrDefault(point, List.of());
    }

    private Input measuredAt(String point) {
        return requireNonNull(measured.get(point));
    }

    private SharedUse sharedUseOf(Shipper shipper) {
        return requireNonNull(sharedUses.get(shipper.name()));
    }
}
