package pl.tariffworkbench.testing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Rational;

/**
 * A made-up formula over the names {@code Np}, which is 10, and {@code X}, which is 0.35.
 *
 * @param english with points, commas and as few brackets as will do
 * @param polish with decimal commas, semicolons and every bracket
 * @param value worked out as the formula was made, without the parser
 */
public record RandomFormula(String english, String polish, Rational value, Level level) {

    /** How tightly the outermost sign binds. */
    public enum Level {
        SUM,
        PRODUCT,
        POWER,
        OPERAND
    }

    private static final List<String> COMPARISONS = List.of("<", "=", ">", ">=", "<>", "<=");

    public static RandomFormula of(long seed) {
        return next(new Random(seed), 4);
    }

    private static RandomFormula next(Random random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return leaf(random);
        }
        RandomFormula a = next(random, depth - 1);
        RandomFormula b = next(random, depth - 1);
        return switch (random.nextInt(11)) {
            case 0, 1 -> infix(a, "+", b, Level.SUM, a.value.plus(b.value));
            case 2 -> infix(a, "-", b, Level.SUM, a.value.minus(b.value));
            case 3 -> infix(a, "*", b, Level.PRODUCT, a.value.times(b.value));
            case 4 -> b.value.signum() == 0 ? a : infix(a, "/", b, Level.PRODUCT, a.value.dividedBy(b.value));
            case 5 ->
                new RandomFormula(
                        "-" + a.atLeast(Level.OPERAND), "(-" + a.polish + ")", a.value.negate(), Level.OPERAND);
            case 6 ->
                random.nextBoolean()
                        ? call("MIN", "min", a.value.min(b.value), a, b)
                        : call("MAX", "MAKS", a.value.max(b.value), a, b);
            case 7 -> rounded(a, random);
            case 8 -> square(leaf(random));
            case 9 -> call("ABS", "MODUŁ.LICZBY", a.value.abs(), a);
            default -> conditional(a, b, random);
        };
    }

    private static RandomFormula leaf(Random random) {
        BigDecimal number = BigDecimal.valueOf(random.nextInt(200), random.nextInt(3));
        String digits = number.toPlainString();
        return switch (random.nextInt(5)) {
            case 0 -> new RandomFormula("Np", "np", Rational.of(10), Level.OPERAND);
            case 1 -> new RandomFormula("X", "X", Rational.of(new BigDecimal("0.35")), Level.OPERAND);
            case 2 ->
                new RandomFormula(
                        digits + "%",
                        digits.replace('.', ',') + " %",
                        Rational.of(number.movePointLeft(2)),
                        Level.OPERAND);
            default -> number(number);
        };
    }

    private static RandomFormula number(BigDecimal number) {
        String digits = number.toPlainString();
        return new RandomFormula(digits, digits.replace('.', ','), Rational.of(number), Level.OPERAND);
    }

    private static RandomFormula square(RandomFormula base) {
        return infix(base, "^", number(BigDecimal.valueOf(2)), Level.POWER, base.value.times(base.value));
    }

    private static RandomFormula rounded(RandomFormula operand, Random random) {
        int places = random.nextInt(4);
        RandomFormula count = number(BigDecimal.valueOf(places));
        return switch (random.nextInt(3)) {
            case 0 ->
                call("ROUND", "ZAOKR", Rational.of(operand.value.round(places, RoundingMode.HALF_UP)), operand, count);
            case 1 ->
                call(
                        "ROUNDUP",
                        "ZAOKR.GÓRA",
                        Rational.of(operand.value.round(places, RoundingMode.UP)),
                        operand,
                        count);
            default ->
                call(
                        "ROUNDDOWN",
                        "zaokr.dol",
                        Rational.of(operand.value.round(places, RoundingMode.DOWN)),
                        operand,
                        count);
        };
    }

    private static RandomFormula conditional(RandomFormula a, RandomFormula b, Random random) {
        // The second half of the list are the opposites of the first.
        int sign = random.nextInt(COMPARISONS.size());
        boolean holds = (Integer.signum(a.value.compareTo(b.value)) == sign % 3 - 1) == (sign < 3);
        RandomFormula test = new RandomFormula(
                a.english + COMPARISONS.get(sign) + b.english,
                a.polish + COMPARISONS.get(sign) + b.polish,
                Rational.ZERO,
                Level.SUM);
        RandomFormula ifTrue = leaf(random);
        RandomFormula ifFalse = leaf(random);
        return call("IF", "JEŻELI", holds ? ifTrue.value : ifFalse.value, test, ifTrue, ifFalse);
    }

    /** Signs of one level go from left to right, so the right operand must bind more tightly. */
    private static RandomFormula infix(
            RandomFormula left, String sign, RandomFormula right, Level level, Rational value) {
        Level tighter =
                EnumSet.range(level, Level.OPERAND).stream().skip(1).findFirst().orElseThrow();
        return new RandomFormula(
                left.atLeast(level) + sign + right.atLeast(tighter),
                "(" + left.polish + " " + sign + " " + right.polish + ")",
                value,
                level);
    }

    private static RandomFormula call(String english, String polish, Rational value, RandomFormula... arguments) {
        return new RandomFormula(
                Stream.of(arguments).map(RandomFormula::english).collect(Collectors.joining(",", english + "(", ")")),
                Stream.of(arguments).map(RandomFormula::polish).collect(Collectors.joining("; ", polish + "(", ")")),
                value,
                Level.OPERAND);
    }

    private String atLeast(Level wanted) {
        return level.compareTo(wanted) >= 0 ? english : "(" + english + ")";
    }
}
