package pl.tariffworkbench.analysis.goalseek;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.checks.RateRelation;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.analysis.checks.TariffChecks;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Value;

/** The rates of a goal seek's base version, by index, with their decimal places and the relations among them. */
final class GoalSeekBaseVersionRates {
    /** A relation that the version satisfies, with the indexes of its rates. */
    private record Link(RateRelation relation, int rate, List<Integer> sources) {}

    private final TariffVersion version;
    private final List<TariffCellAddress> addresses;
    private final Map<TariffCellAddress, Integer> positions = new HashMap<>();
    private final BigDecimal[] original;
    private final int[] places;
    private final boolean[] movable;
    private final boolean[] variable;
    private final Map<Integer, Link> links = new TreeMap<>();

    GoalSeekBaseVersionRates(TariffVersion version, Set<TariffCellAddress> mayMove) {
        this.version = version;
        addresses = RateFigureClassifier.of(version);
        original = new BigDecimal[size()];
        places = new int[size()];
        movable = new boolean[size()];
        variable = new boolean[size()];
        for (int rate = 0; rate < size(); rate++) {
            TariffCellAddress address = addresses.get(rate);
            positions.put(address, rate);
            original[rate] = version.number(address).orElseThrow();
            places[rate] = RateFigureClassifier.placesOf(version, address);
            movable[rate] = mayMove.contains(address) && original[rate].signum() > 0;
            variable[rate] = RateFigureClassifier.isVariable(version, address);
        }
        Set<TariffCellAddress> alreadyBroken =
                TariffChecks.brokenRelations(version).keySet();
        for (RateRelation relation : RateRelation.of(version)) {
            if (relation.cells().allMatch(positions::containsKey)
                    && relation.cells().noneMatch(cell -> isBroken(relation, cell, alreadyBroken))) {
                int rate = positionOf(relation.rate());
                List<Integer> sources = relation.weights().keySet().stream()
                        .map(this::positionOf)
                        .toList();
                links.put(rate, new Link(relation, rate, sources));
            }
        }
    }

    /** The check of transit units reports the hourly rate, which is the relation's source. */
    private static boolean isBroken(RateRelation relation, TariffCellAddress cell, Set<TariffCellAddress> reported) {
        return reported.contains(cell)
                && (cell.equals(relation.rate()) || relation.check() == TariffCheckFinding.Check.TRANSIT_UNITS);
    }

    int size() {
        return addresses.size();
    }

    TariffCellAddress address(int rate) {
        return addresses.get(rate);
    }

    /** −1 for a figure that is not a rate. */
    int positionOf(TariffCellAddress address) {
        return positions.getOrDefault(address, -1);
    }

    BigDecimal[] original() {
        return original.clone();
    }

    boolean isMovable(int rate) {
        return movable[rate];
    }

    boolean isVariable(int rate) {
        return variable[rate];
    }

    /** The movable rates that a rate is derived from; with none, the rate itself. Empty if it may not move. */
    List<Integer> driversOf(int rate) {
        if (!movable[rate]) {
            return List.of();
        }
        Link link = links.get(rate);
        List<Integer> sources = link == null
                ? List.of()
                : link.sources().stream().filter(this::isMovable).toList();
        return sources.isEmpty() ? List.of(rate) : sources;
    }

    /** The rate in units of its last decimal place: 250 for 2.50. */
    double units(int rate) {
        return original[rate].movePointRight(places[rate]).doubleValue();
    }

    /**
     * Each movable rate times its factor, rounded, plus its offset in units of its last decimal place. A derived rate
     * changes as the sum of its sources does, and stays within what its relation allows. No rate falls to zero.
     */
    BigDecimal[] scaled(double[] factors, int[] offsets) {
        BigDecimal[] rates = original();
        for (int rate = 0; rate < size(); rate++) {
            if (movable[rate]) {
                rates[rate] = rounded(rate, factors[rate], offsets[rate]);
            }
        }
        for (Link link : links.values()) {
            int rate = link.rate();
            if (movable[rate]) {
                BigDecimal sum = sum(link, rates);
                BigDecimal oldSum = sum(link, original);
                boolean follows = link.sources().stream().anyMatch(this::isMovable) && oldSum.signum() > 0;
                BigDecimal wanted =
                        follows ? rounded(rate, sum.doubleValue() / oldSum.doubleValue(), offsets[rate]) : rates[rate];
                boolean untouched = sum.compareTo(oldSum) == 0 && wanted.compareTo(original[rate]) == 0;
                rates[rate] = untouched ? wanted : link.relation().nearestAllowed(wanted, sum, places[rate]);
            }
        }
        return rates;
    }

    /** The rates that now break their relation, as can happen to one that may not move. */
    List<Integer> brokenBy(BigDecimal[] rates) {
        List<Integer> broken = new ArrayList<>();
        for (Link link : links.values()) {
            BigDecimal sum = sum(link, rates);
            boolean untouched =
                    sum.compareTo(sum(link, original)) == 0 && rates[link.rate()].compareTo(original[link.rate()]) == 0;
            if (!untouched && !link.relation().allows(rates[link.rate()], sum)) {
                broken.add(link.rate());
            }
        }
        return broken;
    }

    /** The movable rates in a rate's relation: its sources and itself. */
    List<Integer> movableInRelationOf(int rate) {
        return Stream.concat(requireNonNull(links.get(rate)).sources().stream(), Stream.of(rate))
                .filter(this::isMovable)
                .toList();
    }

    /** The rates that may not move, and that a relation ties to this one. */
    List<Integer> fixedRelativesOf(int rate) {
        List<Integer> drivers = driversOf(rate);
        return links.values().stream()
                .flatMap(link -> {
                    if (drivers.contains(link.rate())) {
                        return link.sources().stream();
                    }
                    return Collections.disjoint(link.sources(), drivers) ? Stream.empty() : Stream.of(link.rate());
                })
                .filter(other -> !movable[other])
                .distinct()
                .toList();
    }

    /** A copy of the target with the rates that differ from the base version's, each with the note. */
    TariffVersion writeInto(TariffVersion target, BigDecimal[] rates, BilingualText note) {
        TariffVersion result = target;
        for (int rate = 0; rate < size(); rate++) {
            if (rates[rate].compareTo(original[rate]) != 0) {
                TariffCell cell = version.cell(address(rate)).orElseThrow();
                TariffCell edited = new TariffCell(
                        Value.of(rates[rate]), cell.unit(), cell.clause(), FigureProvenance.EDITED, note);
                result = result.withCell(address(rate), edited);
            }
        }
        return result;
    }

    private BigDecimal rounded(int rate, double factor, int offset) {
        return BigDecimal.valueOf(Math.max(1, Math.round(units(rate) * factor) + offset), places[rate]);
    }

    private BigDecimal sum(Link link, BigDecimal[] rates) {
        return link.relation().sum(address -> rates[positionOf(address)]);
    }
}
