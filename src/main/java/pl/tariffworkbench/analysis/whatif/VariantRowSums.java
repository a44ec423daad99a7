package pl.tariffworkbench.analysis.whatif;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison.Row;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;

/** Adds amounts up into the rows of a comparison, with a sum for each variant in each row. */
public final class VariantRowSums {

    /** Identifies a row. Rows are sorted by {@code start}. */
    public record RowKey(Phrase label, Optional<YearMonth> month, LocalDate start) {
        public static RowKey undated(Phrase label) {
            return new RowKey(label, Optional.empty(), LocalDate.MAX);
        }

        public static RowKey ofMonth(Optional<YearMonth> month) {
            return month.map(given -> new RowKey(Message.of("core.itself", given), month, given.atDay(1)))
                    .orElseGet(() -> undated(Message.of("study.noDate")));
        }
    }

    private final int variants;
    private final Map<RowKey, List<Money>> sums = new LinkedHashMap<>();

    public VariantRowSums(int variants) {
        this.variants = variants;
    }

    public void add(RowKey key, int variant, Money amount) {
        List<Money> row =
                sums.computeIfAbsent(key, absent -> new ArrayList<>(Collections.nCopies(variants, Money.ZERO)));
        row.set(variant, row.get(variant).plus(amount));
    }

    /** The rows by their first days, then the undated ones in the order added. A refused variant's cells are empty. */
    public List<Row> rows(IntPredicate isRefused) {
        return sums.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparing(RowKey::start)))
                .map(sum -> Row.ofAmounts(sum.getKey(), sum.getValue(), isRefused))
                .toList();
    }
}
