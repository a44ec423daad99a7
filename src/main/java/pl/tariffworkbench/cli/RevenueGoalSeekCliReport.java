package pl.tariffworkbench.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.goalseek.OldAndNewRevenueByRate;
import pl.tariffworkbench.analysis.goalseek.RevenueGoalSeekResult;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.report.TerminalTextPrinter;
import pl.tariffworkbench.text.Texts;

/** The result of a goal seek, for a person at a terminal or for a program. The JSON fields may only be added to. */
record RevenueGoalSeekCliReport(RevenueGoalSeekResult result, Texts texts) {
    private static final String ROW = "  %-46s %14s %14s %9s %18s %18s";
    private static final int PERCENT_PLACES = 4;

    void print(PrintWriter out) {
        TerminalTextPrinter lines = new TerminalTextPrinter(out, texts);
        result.summary().forEach(sentence -> lines.line(texts.of(sentence)));
        result.solution().ifPresent(solution -> {
            lines.heading(texts.get("goal.heading.test"));
            lines.line(ROW.formatted(
                    "",
                    texts.get("goal.column.oldRate"),
                    texts.get("goal.column.newRate"),
                    "",
                    texts.get("goal.column.oldRevenue"),
                    texts.get("goal.column.newRevenue")));
            for (OldAndNewRevenueByRate.Row row : solution.byRate().rows()) {
                lines.line(ROW.formatted(
                        texts.of(row.name()),
                        texts.numbers().of(row.oldRate()),
                        texts.numbers().of(row.newRate()),
                        texts.orEmpty(row.percent().map(ComparisonWording::percent)),
                        row.isPaid() ? texts.money(row.oldRevenue()) : "",
                        row.isPaid() ? texts.money(row.newRevenue()) : ""));
            }
        });
        lines.sentences("compare.sheet.leftOut", result.leftOut());
    }

    Value toJson() {
        JsonBuilder json = new JsonBuilder()
                .put("base", result.base().id())
                .put("target", result.goal().revenue())
                .put("met", Value.of(result.isMet()))
                .put("old", result.oldRevenue());
        result.solution().ifPresent(solution -> putSolution(json, solution));
        return json.putList("summary", result.summary(), this::text)
                .putList("limits", result.obstacles(), this::text)
                .putList("leftOut", result.leftOut(), this::text)
                .build();
    }

    private void putSolution(JsonBuilder json, RevenueGoalSeekResult.Solution solution) {
        BigDecimal gap = result.goal().revenue().subtract(solution.revenue().zloty());
        Optional<BigDecimal> fixedShare =
                solution.byRate().fixedShares().map(shares -> shares.after().round(PERCENT_PLACES));
        json.put("revenue", solution.revenue())
                .put("gap", gap)
                .put("draft", solution.draft().id())
                .put("fixedShare", fixedShare.orElse(null))
                .putList("rates", solution.byRate().rows(), RevenueGoalSeekCliReport::rate)
                .putList("items", solution.items(), this::item);
    }

    private static Value rate(OldAndNewRevenueByRate.Row row) {
        return new JsonBuilder()
                .put("table", row.address().table())
                .put("row", row.address().row())
                .put("column", row.address().column())
                .put("old", row.oldRate())
                .put("new", row.newRate())
                .put("oldRevenue", row.oldRevenue())
                .put("newRevenue", row.newRevenue())
                .build();
    }

    private Value item(RevenueGoalSeekResult.ItemChange item) {
        return new JsonBuilder()
                .put("id", text(item.name()))
                .put("old", item.before())
                .put("new", item.after())
                .build();
    }

    private Value text(Phrase phrase) {
        return Value.of(texts.of(phrase));
    }
}
