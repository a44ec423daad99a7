package pl.tariffworkbench.io.excel.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.RateAndBillTrends;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.live.VariantLinesSheet;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.report.ExportVersionLabels;
import pl.tariffworkbench.text.Texts;

/** The Excel formula of each item's net under each compared version. A portfolio that is too large has none. */
final class ComparedBillExcelFormulas {
    private final Optional<VariantLinesSheet> lines;
    private final Map<Item, List<Optional<String>>> nets = new HashMap<>();

    ComparedBillExcelFormulas(WorkbookWriter workbook, PortfolioComparisonResult result, Progress progress) {
        Texts texts = workbook.texts();
        List<RateAndBillTrends.Bill> bills = result.history().bills();
        List<String> names = result.versions().stream()
                .map(version -> ExportVersionLabels.of(version, texts))
                .toList();
        lines = bills.isEmpty() || bills.size() > VariantLinesSheet.MOST_ITEMS
                ? Optional.empty()
                : Optional.of(new VariantLinesSheet(workbook, result.repricer().calculator(), names, List.of()));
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

    /** Writes an item's net under the version with this index. */
    void writeNet(SheetRowWriter row, Item item, int version, Money net) {
        Optional<String> formula = Optional.ofNullable(nets.get(item)).flatMap(formulas -> formulas.get(version));
        row.formulaOrNumber(formula, net.zloty(), ExcelNumberFormats.MONEY);
    }

    Optional<String> cellOf(TariffVersion version, TariffCellAddress figure) {
        return lines.flatMap(live -> live.cellOf(version, figure));
    }

    void moveToEnd() {
        lines.ifPresent(VariantLinesSheet::moveToEnd);
    }
}
