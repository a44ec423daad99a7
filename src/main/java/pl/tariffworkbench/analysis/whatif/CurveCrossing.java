package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * A crossing of two curves of a sweep. It is only known to lie between two of the priced points.
 *
 * @param position estimated by linear interpolation, as is the amount
 */
public record CurveCrossing(BigDecimal position, BigDecimal amount, Message description) {

    static List<CurveCrossing> in(Sweep sweep) {
        List<CurveCrossing> found = new ArrayList<>();
        for (int first = 0; first < sweep.curves().size(); first++) {
            for (int second = first + 1; second < sweep.curves().size(); second++) {
                new Pair(sweep, first, second).addCrossingsTo(found);
            }
        }
        found.sort(Comparator.comparing(CurveCrossing::position));
        return found;
    }

    private record Pair(Sweep sweep, int first, int second) {

        /** Curves that only touch do not cross, and no crossing is reported across refused points. */
        void addCrossingsTo(List<CurveCrossing> found) {
            int lastApart = -1;
            for (int point = 0; point < sweep.positions().size(); point++) {
                Optional<BigDecimal> gap = gapAt(point);
                if (gap.isEmpty()) {
                    lastApart = -1;
                } else if (gap.get().signum() != 0) {
                    if (lastApart >= 0 && sideAt(lastApart) != sideAt(point)) {
                        found.add(between(lastApart, point));
                    }
                    lastApart = point;
                }
            }
        }

        private CurveCrossing between(int before, int after) {
            int next = before + 1;
            BigDecimal gap = gapAt(before).orElseThrow();
            BigDecimal share = gap.divide(gap.subtract(gapAt(next).orElseThrow()), MathContext.DECIMAL64);
            Message where = next == after
                    ? Message.of("study.sweep.between", sweep.describe(before), sweep.describe(after))
                    : Message.of("study.sweep.at", sweep.describe(next));
            Phrase lowerBeyond = nameOf(gap.signum() > 0 ? first : second);
            BigDecimal amountBefore = sweep.amount(first, before).orElseThrow();
            return new CurveCrossing(
                    along(sweep.positions().get(before), sweep.positions().get(next), share),
                    along(amountBefore, sweep.amount(first, next).orElseThrow(), share),
                    Message.of("study.sweep.crossing", nameOf(first), nameOf(second), where, lowerBeyond));
        }

        private Optional<BigDecimal> gapAt(int point) {
            return sweep.amount(first, point)
                    .flatMap(one -> sweep.amount(second, point).map(one::subtract));
        }

        private int sideAt(int point) {
            return gapAt(point).orElseThrow().signum();
        }

        private Phrase nameOf(int curve) {
            return sweep.curves().get(curve).name();
        }

        private static BigDecimal along(BigDecimal from, BigDecimal to, BigDecimal share) {
            return from.add(to.subtract(from).multiply(share));
        }
    }
}
