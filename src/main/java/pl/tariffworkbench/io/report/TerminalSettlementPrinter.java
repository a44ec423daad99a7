package pl.tariffworkbench.io.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.Explanation;

/** Prints a case's settlements as plain text. */
public record TerminalSettlementPrinter(PrintWriter out, Texts texts, Calculator calculator, boolean withWorking)
        implements SettlementPrinter {

    private static final int LABEL_WIDTH = 82;
    private static final String WORKING_INDENT = "      ";

    @Override
    public void begin(Case document) {
        List<String> heading = Stream.of(document.title(), document.customer())
                .filter(part -> !part.isEmpty())
                .toList();
        if (!heading.isEmpty()) {
            print(String.join(" · ", heading));
            out.println();
        }
    }

    @Override
    public void item(Settlement settlement) {
        print(settlement.item().id() + " · " + ExportVersionLabels.heading(settlement, calculator, texts));
        if (settlement.outcome() instanceof Outcome.Settled settled) {
            settled(settled);
        } else if (settlement.outcome() instanceof Outcome.Refused refused) {
            Refusal refusal = refused.refusal();
            String reason = texts.cited(refusal.message(), refusal.clause());
            print("  " + texts.get("report.refused", refusal.field(), reason));
        }
        settlement.differences().forEach(difference -> print("  ! " + texts.of(difference)));
        out.println();
    }

    @Override
    public void end(SettlementTotalsAndCounts tally) {
        summary(tally);
    }

    @Override
    public void summary(SettlementTotalsAndCounts tally) {
        Totals totals = tally.totals();
        amount(texts.get("core.total.net"), totals.net());
        totals.byRate().forEach(rate -> amount(texts.of(totals.labelOf(rate)), rate.vat()));
        amount(texts.get("core.total.gross"), totals.gross());

        tally.drafts().forEach(draft -> print(texts.get("version.draft.notice", draft.name())));
        if (tally.refused() > 0) {
            print(texts.get("report.refusedCount", tally.refused(), tally.items()));
        }
        if (tally.withExpectation() > 0) {
            print(texts.get("report.expectations", tally.expectationsMet(), tally.withExpectation()));
        }
    }

    private void settled(Outcome.Settled settled) {
        for (Line line : settled.lines()) {
            String period = texts.period(line.period());
            String label =
                    "  %-27s %-37s %s".formatted(period, texts.of(line.component()), texts.clause(line.clause()));
            amount(label, line.amount());
            if (withWorking) {
                working(Explanation.of(line, texts));
            }
        }
        if (!settled.lines().isEmpty() || settled.findings().isEmpty()) {
            amount("  " + texts.get("report.itemNet"), settled.net());
        }
        settled.findings().forEach(this::finding);
        for (Notice notice : settled.notices()) {
            print("  * " + texts.of(notice.type().label()) + ": " + texts.cited(notice.message(), notice.clause()));
        }
    }

    private void finding(Finding finding) {
        print("  " + texts.of(finding.label()) + ": " + texts.cited(finding.answer(), finding.clause()));
        if (withWorking) {
            finding.reasons().forEach(reason -> print(WORKING_INDENT + texts.of(reason)));
            if (finding.working() != null) {
                working(Explanation.of(finding.working(), texts));
            }
        }
    }

    private void working(Explanation explanation) {
        for (Explanation.Equation equation : explanation.equations()) {
            String underSymbol = WORKING_INDENT + " ".repeat(equation.symbol().length());
            print(WORKING_INDENT + equation.symbol() + " = " + equation.formula() + "    [" + equation.meaning() + "]");
            equation.evaluation().forEach(stage -> print(underSymbol + " = " + stage));
        }
        for (Explanation.Entry entry : explanation.legend()) {
            String source = entry.source().isEmpty() ? "" : " (" + entry.source() + ")";
            print(WORKING_INDENT + "  %-5s %s%s".formatted(entry.symbol(), entry.meaning(), source));
        }
    }

    private void amount(String label, Money amount) {
        print(label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + "%20s".formatted(texts.money(amount)));
    }

    /** Plain spaces and hyphens, so that the text can be searched and survives any console's code page. */
    private void print(String line) {
        out.println(line.replace(NumberFormatter.NO_BREAK_SPACE, ' ').replace('−', '-'));
    }
}
