package pl.tariffworkbench.io.excel.compare;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.analysis.compare.ComparisonResult;
import pl.tariffworkbench.analysis.compare.VersionHistory;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.live.CellAmount;
import pl.tariffworkbench.io.excel.live.LiveLines;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.report.VersionLabels;
import pl.tariffworkbench.text.Texts;

/** The formulas of a comparison's amounts. There are none for a portfolio that is too large. */
final class LiveAmounts {
    private final Optional<LiveLines> lines;
    private final Map<Item, List<Optional<String>>> nets = new HashMap<>();

    LiveAmounts(WorkbookWriter book, ComparisonResult result, Progress progress) {
        Texts texts = book.texts();
        List<VersionHistory.Bill> bills = result.history().bills();
        List<String> names = result.versions().stream()
                .map(version -> VersionLabels.of(version, texts))
                .toList();
        lines = bills.isEmpty() || bills.size() > LiveLines.MOST_ITEMS
                ? Optional.empty()
                : Optional.of(new LiveLines(book, result.repricer().calculator(), names, List.of()));
        lines.ifPresent(live -> bills.forEach(bill -> {
            progress.reached(nets.size(), bills.size());
            List<Settlement> settlements = result.versions().stream()
                    .map(version -> result.repricer().settle(bill.item(), version))
                    .toList();
            nets.put(bill.item(), live.add(texts.of(bill.amounts().name()), settlements, line -> List.of()));
        }));
    }

    boolean areLive() {
        return lines.isPresent();
    }

    /** An item's net under the version with this index. */
    CellAmount of(Item item, int version, BigDecimal net) {
        return new CellAmount(net, lines.map(live -> nets.get(item)).flatMap(formulas -> formulas.get(version)));
    }

    Optional<String> cellOf(TariffVersion version, CellAddress figure) {
        return lines.flatMap(live -> live.cellOf(version, figure));
    }

    void moveToEnd() {
        lines.ifPresent(LiveLines::moveToEnd);
    }
}
