package pl.tariffworkbench.io.report;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.Explanation;

/**
 * Prints a case's settlements as JSON. The fields are described in {@code docs/command-line.md}, and may only be added
 * to.
 */
public final class JsonSettlementPrinter implements SettlementPrinter {

    private final PrintWriter out;
    private final Texts texts;
    private final boolean withWorking;
    private String separator = "";

    public JsonSettlementPrinter(PrintWriter out, Texts texts, boolean withWorking) {
        this.out = out;
        this.texts = texts;
        this.withWorking = withWorking;
    }

    @Override
    public void begin(Case document) {
        out.print("{\"items\": [");
    }

    @Override
    public void item(Settlement settlement) {
        JsonBuilder item = new JsonBuilder().put("id", settlement.item().id());
        if (settlement.outcome() instanceof Outcome.Settled settled) {
            item.put("net", settled.net())
                    .putList("versions", settled.versions(), JsonSettlementPrinter::version)
                    .putList("lines", settled.lines(), this::line)
                    .put("results", settled.results())
                    .putList("notices", settled.notices(), this::notice);
        } else if (settlement.outcome() instanceof Outcome.Refused refused) {
            item.put("refused", refusal(refused.refusal()));
        }
        if (settlement.item().expect() != null) {
            item.putList("differences", settlement.differences(), difference -> Value.of(texts.of(difference)));
        }
        out.print(separator + "\n  " + JsonWriter.oneLine(item.build()));
        separator = ",";
    }

    @Override
    public void end(SettlementTotalsAndCounts tally) {
        // The totals are further fields of the object that is open already, so their own opening brace is left off.
        out.println("\n], " + JsonWriter.oneLine(totals(tally)).substring(1));
    }

    @Override
    public void summary(SettlementTotalsAndCounts tally) {
        out.println(JsonWriter.oneLine(totals(tally)));
    }

    private static Value totals(SettlementTotalsAndCounts tally) {
        Totals totals = tally.totals();
        JsonBuilder json = new JsonBuilder()
                .put("net", totals.net())
                .put("vat", totals.vat())
                .put("gross", totals.gross());
        if (totals.byRate().size() > 1) {
            json.putList("vatRates", totals.byRate(), JsonSettlementPrinter::vatRate);
        }
        return json.putUnlessEmpty("drafts", tally.drafts(), draft -> Value.of(draft.id()))
                .build();
    }

    private static Value vatRate(Totals.AtRate rate) {
        return new JsonBuilder()
                .put("percent", rate.percent())
                .put("net", rate.net())
                .put("vat", rate.vat())
                .build();
    }

    private static Value version(TariffVersion version) {
        return new JsonBuilder()
                .put("id", version.id())
                .put("status", version.publication().status())
                .build();
    }

    private Value line(Line line) {
        JsonBuilder json = new JsonBuilder()
                .put("period", period(line.period()))
                .put("component", line.componentCode())
                .put("label", texts.of(line.component()))
                .put("clause", line.clause())
                .put("amount", line.amount());
        if (withWorking) {
            json.putList("working", Explanation.of(line, texts).equations(), JsonSettlementPrinter::equation);
        }
        return json.build();
    }

    private static Value equation(Explanation.Equation equation) {
        return Value.of(
                String.join(" = ", equation.symbol(), equation.formula(), equation.numbers(), equation.result()));
    }

    /** ISO 8601: a month, a day, or an interval of days. */
    private static String period(@Nullable DayRange period) {
        if (period == null) {
            return "once";
        }
        if (period.wholeMonths() == 1) {
            return period.firstMonth().toString();
        }
        return period.length() == 1 ? period.from().toString() : period.from() + "/" + period.to();
    }

    private Value notice(Notice notice) {
        return new JsonBuilder()
                .put("type", notice.type())
                .put("clause", notice.clause())
                .put("message", texts.of(notice.message()))
                .build();
    }

    private Value refusal(Refusal refusal) {
        return new JsonBuilder()
                .put("clause", refusal.clause())
                .put("field", refusal.field())
                .put("message", texts.of(refusal.message()))
                .build();
    }
}
