package pl.tariffworkbench.analysis.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding.Check;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;

/** The version being checked, and its findings so far. Unlike a rule, a check skips a blank or unknown cell. */
final class VersionUnderCheck {

    private static final int MOST_INTERVALS = 5_000;

    private final TariffVersion version;
    private final TariffLibrary library;
    private final List<TariffCheckFinding> findings = new ArrayList<>();
    private final Set<Map.Entry<Check, TariffCellAddress>> reported = new HashSet<>();
    private final Map<TariffCellAddress, BigDecimal> implied = new LinkedHashMap<>();
    private int intervalsSeen;

    VersionUnderCheck(TariffVersion version, TariffLibrary library) {
        this.version = version;
        this.library = library;
    }

    TariffVersion version() {
        return version;
    }

    TariffLibrary library() {
        return library;
    }

    List<TariffRow> rows(String table) {
        return version.rows(table);
    }

    List<TariffCheckFinding> findings() {
        return List.copyOf(findings);
    }

    /** The number as a quantity in the unit of a cell, which must exist. */
    Quantity inUnitOf(TariffCellAddress address, BigDecimal number) {
        return Quantity.of(number, version.cell(address).orElseThrow().unit());
    }

    void require(String table, String row, String column) {
        TariffCellAddress address = new TariffCellAddress(table, row, column);
        if (version.cell(address).isEmpty()) {
            report(Check.MISSING, address, "check.missing");
        }
    }

    /** Reports each row of rates whose group is missing from the table of groups, since it could never be used. */
    void requireGroupsOfRates(String groups, String rates) {
        rows(rates).stream()
                .filter(row -> version.row(groups, row.id()).isEmpty())
                .forEach(row -> report(Check.MISSING, new TariffCellAddress(rates, row.id(), ""), "check.noGroup"));
    }

    void report(TariffCheckFinding finding) {
        findings.add(finding);
    }

    /** Each check reports a cell once. */
    void report(Check check, @Nullable TariffCellAddress cell, String key, Object... arguments) {
        if (cell == null || reported.add(Map.entry(check, cell))) {
            findings.add(new TariffCheckFinding(check, cell, Message.of(key, arguments), null));
        }
    }

    /** Reports a derived figure that disagrees with its source figures, and records the value that they imply. */
    void reportRelation(Check check, TariffCellAddress cell, BigDecimal impliedValue, String key, Object... arguments) {
        implied.putIfAbsent(cell, impliedValue);
        report(check, cell, key, arguments);
    }

    Map<TariffCellAddress, BigDecimal> implied() {
        return implied;
    }

    /** Counts an examined interval. False once there are too many: nonsensical bands could give millions. */
    boolean countInterval() {
        return ++intervalsSeen <= MOST_INTERVALS;
    }
}
