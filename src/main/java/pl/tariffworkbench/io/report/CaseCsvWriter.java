package pl.tariffworkbench.io.report;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;

/**
 * Writes a row for each line, finding and refusal. In either language it has what Polish Excel expects: a byte-order
 * mark, semicolons and decimal commas. There is no row of totals, so the column of amounts adds up to the net.
 */
public record CaseCsvWriter(Calculator calculator, Texts texts) {

    private static final CSVFormat FORMAT =
            CSVFormat.EXCEL.builder().setDelimiter(';').get();
    private static final List<String> COLUMNS =
            List.of("item", "rule", "tariff", "from", "to", "component", "clause", "amount", "answer");

    /** {@code count} is the number of settlements, and is used only to report progress. */
    public void write(Iterable<Settlement> settlements, int count, Path file, Progress progress) throws FileProblem {
        AtomicFileWriter.write(file, out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            text.write('\uFEFF');
            try (CSVPrinter csv = new CSVPrinter(text, FORMAT)) {
                csv.printRecord(COLUMNS.stream().map(column -> texts.get("import.csv." + column)));
                int done = 0;
                for (Settlement settlement : settlements) {
                    for (List<String> row : rowsOf(settlement)) {
                        csv.printRecord(row);
                    }
                    progress.reached(++done, count);
                }
            }
        });
    }

    private List<List<String>> rowsOf(Settlement settlement) {
        List<List<String>> rows = new ArrayList<>();
        if (settlement.outcome() instanceof Outcome.Refused refused) {
            Refusal refusal = refused.refusal();
            String reason = texts.of(refusal.message());
            rows.add(row(settlement, null, Message.of("import.csv.refused"), refusal.clause(), "", reason));
        } else if (settlement.outcome() instanceof Outcome.Settled settled) {
            for (Line line : settled.lines()) {
                String amount = amount(line.amount());
                rows.add(row(settlement, line.period(), line.component(), line.clause(), amount, carriedOverIn(line)));
            }
            for (Finding finding : settled.findings()) {
                rows.add(row(settlement, null, finding.label(), finding.clause(), "", texts.of(finding.answer())));
            }
            if (rows.isEmpty()) {
                rows.add(row(settlement, null, Message.of("report.itemNet"), "", amount(settled.net()), ""));
            }
        }
        return rows;
    }

    /** The clause keeps its "§", without which Excel would make a date of 6.1.1. */
    private List<String> row(
            Settlement settlement,
            @Nullable DayRange period,
            Phrase what,
            String clause,
            String amount,
            String answer) {
        String versions = ExportVersionLabels.of(settlement.outcome(), texts);
        return List.of(
                CsvTextEscaper.of(settlement.item().id()),
                CsvTextEscaper.of(texts.of(calculator.titleOf(settlement.item()))),
                CsvTextEscaper.of(versions),
                period == null ? "" : period.from().toString(),
                period == null ? "" : period.to().toString(),
                CsvTextEscaper.of(texts.of(what)),
                CsvTextEscaper.of(texts.clause(clause)),
                amount,
                CsvTextEscaper.of(answer));
    }

    private static String amount(Money amount) {
        return amount.zloty().toPlainString().replace('.', ',');
    }

    /** Where the line's unconfirmed figures come from; nothing if it has none. */
    private String carriedOverIn(Line line) {
        Map<Phrase, Set<String>> symbolsByOrigin = new LinkedHashMap<>();
        for (Figure figure : TermTraversal.find(Figure.class, line.working())) {
            if (figure.cell().provenance() == FigureProvenance.CARRIED_OVER) {
                symbolsByOrigin
                        .computeIfAbsent(ExportVersionLabels.originOf(figure.cell()), origin -> new LinkedHashSet<>())
                        .add(figure.symbol());
            }
        }
        return symbolsByOrigin.entrySet().stream()
                .map(carried -> texts.get("report.carriedOver", carried.getValue(), carried.getKey()))
                .collect(Collectors.joining(" "));
    }
}
