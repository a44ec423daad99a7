package pl.tariffworkbench.domain.cases;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.CodedEnum;

/** The thing that a what-if varies: an input, a tariff figure or the item's dates. */
public sealed interface WhatIfVariable {

    /**
     * A number among an item's inputs.
     *
     * @param path a field's name, then any row numbers (from 1), entry names and column names that lead to the number
     */
    record Numbers(List<String> path) implements WhatIfVariable {
        /** Stands in a path for every row or entry. */
        public static final String EVERY = "*";

        public Numbers {
            path = List.copyOf(path);
        }

        public boolean isSeveral() {
            return path.contains(EVERY);
        }
    }

    /**
     * A figure of a tariff table.
     *
     * @param row null for the whole column
     */
    record Cells(String table, @Nullable String row, String column) implements WhatIfVariable {
        public static Cells at(TariffCellAddress address) {
            return new Cells(address.table(), address.row(), address.column());
        }

        public Cells wholeColumn() {
            return new Cells(table, null, column);
        }

        public boolean isSeveral() {
            return row == null;
        }

        /** The version's cells at this place. None unless the column holds numbers. */
        public List<TariffCell> in(TariffVersion version) {
            return version.table(table).stream()
                    .filter(found -> found.column(column)
                            .filter(figures -> figures.type() == TariffColumn.Type.NUMBER)
                            .isPresent())
                    .flatMap(found -> found.rows().stream())
                    .filter(each -> isSeveral() || each.id().equals(row))
                    .flatMap(each -> each.cell(column).stream())
                    .toList();
        }
    }

    /** An item's start date, or its length in days or months. */
    enum Timing implements WhatIfVariable, CodedEnum {
        START,
        DAYS,
        MONTHS
    }
}
