package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The VAT of a case: its rate, any changes of that rate, and where it is rounded. Real invoices round either on each
 * line or on the total.
 *
 * @param percent the rate before the first change, and of lines that have no date
 */
public record Vat(BigDecimal percent, Basis basis, List<Change> changes) {

    /** The name of the rate in files, both of a case and of an item. */
    public static final String FIELD = "vat";

    /** The default of a case. */
    public static final Vat STANDARD = new Vat(BigDecimal.valueOf(23), Basis.TOTAL);

    /** The valid range of a rate. */
    public static final NumberFieldKind RATE =
            NumberFieldKind.nonNegative("VAT", Unit.PERCENT).atMost(100);

    public enum Basis implements CodedEnum {
        TOTAL,
        LINE;

        public Message label() {
            return Message.of("core.vatBasis." + code());
        }
    }

    /** A new rate that applies from a given day. */
    public record Change(LocalDate from, BigDecimal percent) {}

    public Vat {
        changes = changes.stream().sorted(Comparator.comparing(Change::from)).toList();
    }

    public Vat(BigDecimal percent, Basis basis) {
        this(percent, basis, List.of());
    }

    /** The rate of a line: the item's own, or else the one that holds on the line's last day. */
    public BigDecimal percentFor(Item item, Line line) {
        return percentFor(item, line.period() == null ? null : line.period().to());
    }

    public BigDecimal percentFor(Item item, @Nullable LocalDate lastDay) {
        if (item.vat() != null) {
            return item.vat();
        }
        BigDecimal rate = percent;
        for (Change change : changes) {
            if (lastDay != null && !lastDay.isBefore(change.from())) {
                rate = change.percent();
            }
        }
        return rate;
    }

    public Vat withPercent(BigDecimal newPercent) {
        return new Vat(newPercent, basis, changes);
    }

    public Vat withBasis(Basis newBasis) {
        return new Vat(percent, newBasis, changes);
    }

    public Vat withChanges(List<Change> newChanges) {
        return new Vat(percent, basis, newChanges);
    }

    /** No rate of VAT is below 1%, so 0.23 is 23% as a spreadsheet stores it. */
    private static Optional<Message> problemWith(BigDecimal rate) {
        if (rate.signum() > 0 && rate.compareTo(BigDecimal.ONE) < 0) {
            return Optional.of(Message.of("version.vat.fraction", rate, rate.movePointRight(2)));
        }
        return RATE.problemWith(rate);
    }

    /** Why an item's own rate cannot be used, if it cannot. */
    static Optional<Refusal> refusalOf(BigDecimal rate) {
        return problemWith(rate).map(problem -> new Refusal("", FIELD, Message.of("version.column.vat"), problem));
    }
}
