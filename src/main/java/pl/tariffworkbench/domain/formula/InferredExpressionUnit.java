package pl.tariffworkbench.domain.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.formula.UnitDimension.Base;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The unit of a part of a formula. A number such as 24 may be a plain factor or the hours of a day, so there can be
 * several candidate units, and a formula gets a warning only if none of them fits.
 *
 * @param candidates the likeliest first; none where the unit is unknown, which fits everything
 * @param bare whether the part is made of numbers alone, which take the unit of what they are added to or compared with
 */
record InferredExpressionUnit(List<UnitDimension> candidates, boolean bare) {

    static final InferredExpressionUnit UNKNOWN = new InferredExpressionUnit(List.of(), false);

    private static final int MOST_CANDIDATES = 64;

    /** These are always conversions: grosz to złoty, kWh to MWh or GJ, or several at once. */
    private static final Set<String> CONVERSIONS = Set.of("100", "1000", "100000", "1000000");

    private static final Set<String> POSSIBLE_CONVERSIONS = Set.of("10", "0.1", "0.01", "0.001", "3.6", "0.0036");

    private static final Map<String, UnitDimension> CALENDAR_NUMBERS = Map.of(
            "12", Base.MONTH.per(Base.YEAR),
            "24", Base.HOUR.per(Base.DAY),
            "30", Base.DAY.per(Base.MONTH),
            "31", Base.DAY.per(Base.MONTH),
            "365", Base.DAY.per(Base.YEAR),
            "366", Base.DAY.per(Base.YEAR),
            "720", Base.HOUR.per(Base.MONTH),
            "730", Base.HOUR.per(Base.MONTH),
            "8760", Base.HOUR.per(Base.YEAR),
            "8784", Base.HOUR.per(Base.YEAR));

    static InferredExpressionUnit of(Unit unit) {
        return UnitDimension.of(unit).map(InferredExpressionUnit::of).orElse(UNKNOWN);
    }

    static InferredExpressionUnit of(UnitDimension... candidates) {
        return new InferredExpressionUnit(List.of(candidates), false);
    }

    static InferredExpressionUnit ofNumber(BigDecimal number) {
        String digits = number.stripTrailingZeros().toPlainString();
        List<UnitDimension> candidates = new ArrayList<>();
        if (!CONVERSIONS.contains(digits)) {
            candidates.add(UnitDimension.PLAIN);
        }
        if (CONVERSIONS.contains(digits) || POSSIBLE_CONVERSIONS.contains(digits)) {
            candidates.add(UnitDimension.scaledBy(Rational.of(number)).inverse());
        }
        if (CALENDAR_NUMBERS.containsKey(digits)) {
            candidates.add(CALENDAR_NUMBERS.get(digits));
        }
        return new InferredExpressionUnit(candidates, true);
    }

    InferredExpressionUnit times(InferredExpressionUnit other) {
        List<UnitDimension> products = candidates.stream()
                .flatMap(ours -> other.candidates.stream().map(ours::times))
                .distinct()
                .toList();
        return products.size() > MOST_CANDIDATES ? UNKNOWN : new InferredExpressionUnit(products, bare && other.bare);
    }

    InferredExpressionUnit dividedBy(InferredExpressionUnit other) {
        return times(new InferredExpressionUnit(
                other.candidates.stream().map(UnitDimension::inverse).toList(), other.bare));
    }

    /** The unit of a power. It is known only for a plain number, since the exponent has no value yet. */
    InferredExpressionUnit raised() {
        return candidates.contains(UnitDimension.PLAIN)
                ? new InferredExpressionUnit(List.of(UnitDimension.PLAIN), bare)
                : UNKNOWN;
    }

    /** After a % sign, which turns a percentage, or a number with no unit, into a plain share. */
    InferredExpressionUnit percent() {
        if (bare || candidates.contains(UnitDimension.PLAIN)) {
            return new InferredExpressionUnit(List.of(UnitDimension.PLAIN), bare);
        }
        return times(of(UnitDimension.scaledBy(Rational.of(100))));
    }

    /** The unit of a sum or a comparison of the two; empty if they do not fit together. */
    Optional<InferredExpressionUnit> sharedWith(InferredExpressionUnit other) {
        if (bare && other.bare) {
            return Optional.of(new InferredExpressionUnit(List.of(UnitDimension.PLAIN), true));
        }
        if (bare || other.bare) {
            return Optional.of(bare ? other : this);
        }
        if (candidates.isEmpty() || other.candidates.isEmpty()) {
            return Optional.of(UNKNOWN);
        }
        List<UnitDimension> shared =
                candidates.stream().filter(other.candidates::contains).toList();
        return shared.isEmpty() ? Optional.empty() : Optional.of(new InferredExpressionUnit(shared, false));
    }

    /** Why a result in this unit is not in the wanted one. The two must not fit. */
    Message whyNot(InferredExpressionUnit wanted, Unit named) {
        Phrase wantedName = named == Unit.NONE ? Message.of("formula.unit.none") : BilingualText.verbatim(named.code());
        Optional<Rational> ratio = ratioTo(wanted);
        if (ratio.isEmpty()) {
            return Message.of("formula.units.result", candidates.get(0).describe(), wantedName);
        }
        return ratio.get().compareTo(Rational.ONE) > 0
                ? Message.of("formula.units.tooLarge", wantedName, ratio.get())
                : Message.of("formula.units.tooSmall", wantedName, Rational.ONE.dividedBy(ratio.get()));
    }

    /** Why the two cannot be added or compared. They must not fit. */
    Message whyNotWith(InferredExpressionUnit other) {
        return ratioTo(other)
                .map(ratio -> Message.of("formula.units.scales", ratio.max(Rational.ONE.dividedBy(ratio))))
                .orElseGet(() -> Message.of(
                        "formula.units.mixed",
                        candidates.get(0).describe(),
                        other.candidates.get(0).describe()));
    }

    /** How many of this unit make one of the other, if both measure the same thing. */
    private Optional<Rational> ratioTo(InferredExpressionUnit other) {
        return candidates.stream()
                .flatMap(ours -> other.candidates.stream()
                        .filter(theirs -> theirs.powers().equals(ours.powers()))
                        .map(theirs -> theirs.scale().dividedBy(ours.scale())))
                .findFirst();
    }
}
