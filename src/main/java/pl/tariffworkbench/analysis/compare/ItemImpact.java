package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * One item's net under the old version and the new, and how it was repriced.
 *
 * @param before the net under the old version; null where there is none
 * @param remarks how the item was treated, and why it is left out if it is
 * @param refusal the remark that says why a version refuses it; null if none does
 */
public record ItemImpact(
        Item item,
        Phrase name,
        Result result,
        @Nullable Money before,
        @Nullable Money after,
        List<Message> remarks,
        @Nullable Message refusal) {

    /** Only the first three count in the totals. */
    public enum Result implements CodedEnum {
        PAYS_MORE,
        PAYS_LESS,
        PAYS_THE_SAME,
        /** Refused under one of the versions, or under both. */
        NOT_PRICED,
        NO_AMOUNT,
        OTHER_FAMILY;

        public Message label() {
            return Message.of("compare.result." + code());
        }
    }

    /** Empty for an item that is left out of the totals. */
    public Optional<BeforeAfter> beforeAfter() {
        return before == null || after == null ? Optional.empty() : Optional.of(BeforeAfter.of(before, after));
    }

    public Optional<BigDecimal> percent() {
        return beforeAfter().flatMap(BeforeAfter::roundedPercent);
    }

    public Optional<Money> change() {
        return before == null || after == null ? Optional.empty() : Optional.of(after.minus(before));
    }
}
