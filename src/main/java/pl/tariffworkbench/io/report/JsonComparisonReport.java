package pl.tariffworkbench.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.ComparisonSummary;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.FigureChangeStatus;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.RateAndBillTrends;
import pl.tariffworkbench.analysis.compare.TariffRowDiff;
import pl.tariffworkbench.analysis.compare.TariffTableDiff;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions.Measure;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.analysis.compare.WaterfallStep;
import pl.tariffworkbench.domain.tariff.FormulaChange;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.text.Texts;

/**
 * Builds the JSON of a comparison of versions. Its fields are described in {@code docs/compare.md}, and may only be
 * added to.
 */
public record JsonComparisonReport(Texts texts) {

    private static final int PERCENT_PLACES = 4;
    private static final int PER_MWH_PLACES = 10;

    public Value write(PortfolioComparisonResult result, InflationIndex prices) {
        VersionComparison comparison = result.comparison();
        return new JsonBuilder()
                .put("family", comparison.before().family())
                .put("old", version(comparison.before()))
                .put("new", version(comparison.after()))
                .putList("summary", ComparisonSummary.of(comparison), this::text)
                .putList("tables", comparison.tables(), this::table)
                .putList("formulas", comparison.formulas(), this::formula)
                .put("impact", impact(result.impact()))
                .put("history", result.showsHistory(prices) ? history(result.history(), prices) : null)
                .build();
    }

    private static Value version(TariffVersion version) {
        return new JsonBuilder()
                .put("id", version.id())
                .put("name", version.name())
                .put("status", version.publication().status())
                .build();
    }

    private Value formula(FormulaChange change) {
        FormulaDefinition formula = change.after().or(change::before).orElseThrow();
        return new JsonBuilder()
                .put("rule", formula.rule())
                .put("id", formula.id())
                .put("title", text(change.title()))
                .put("old", expression(change.before()))
                .put("new", expression(change.after()))
                .put("description", text(change.description()))
                .build();
    }

    private static @Nullable String expression(Optional<FormulaDefinition> formula) {
        return formula.map(found -> found.expression().text()).orElse(null);
    }

    private Value history(RateAndBillTrends history, InflationIndex prices) {
        return new JsonBuilder()
                .putList("versions", history.versions(), JsonComparisonReport::version)
                .putList("summary", history.summary(prices), this::text)
                .putList(
                        "rates",
                        history.rates(),
                        rate -> trend(rate, history, prices).build())
                .putList(
                        "items",
                        history.bills(),
                        bill -> trend(bill.amounts(), history, prices)
                                .put("id", bill.item().id())
                                .build())
                .put("total", trend(history.total(), history, prices).build())
                .build();
    }

    private JsonBuilder trend(TrendAcrossVersions trend, RateAndBillTrends history, InflationIndex prices) {
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < history.versions().size(); i++) {
            values.add(new JsonBuilder()
                    .put("version", history.versions().get(i).id())
                    .put("value", trend.shown(Measure.VALUE, i, prices).orElse(null))
                    .put("index", percent(trend.exact(Measure.INDEX, i, prices)))
                    .put("real", trend.shown(Measure.REAL_VALUE, i, prices).orElse(null))
                    .put("realIndex", percent(trend.exact(Measure.REAL_INDEX, i, prices)))
                    .build());
        }
        return new JsonBuilder()
                .put("name", text(trend.name()))
                .put("unit", trend.unit().code())
                .put("values", Value.of(values));
    }

    private Value table(TariffTableDiff table) {
        return new JsonBuilder()
                .put("id", table.id())
                .put("title", text(table.title()))
                .putList("addedRows", table.rows(TariffRowDiff.Presence.ADDED), row -> Value.of(row.id()))
                .putList("removedRows", table.rows(TariffRowDiff.Presence.REMOVED), row -> Value.of(row.id()))
                .putList("figures", table.figures(), JsonComparisonReport::figure)
                .build();
    }

    private static Value figure(FigureChange figure) {
        JsonBuilder json = new JsonBuilder()
                .put("row", figure.address().row())
                .put("column", figure.address().column())
                .put("status", figure.status())
                .putIfTrue("assumed", figure.restsOnAssumption())
                .put("old", cell(figure.before()))
                .put("new", cell(figure.after()));
        if (figure.status() != FigureChangeStatus.ASSUMED) {
            figure.beforeAfter().ifPresent(beforeAfter -> putDifference(json, figure, beforeAfter));
        }
        return json.build();
    }

    private static void putDifference(JsonBuilder json, FigureChange figure, BeforeAfter beforeAfter) {
        json.put("difference", decimal(beforeAfter.difference()))
                .put("percent", figure.percent().isEmpty() ? null : percent(beforeAfter.percent()));
        figure.restatedFor().ifPresent(basis -> {
            BeforeAfter nominal = figure.nominal().orElseThrow();
            JsonBuilder perMwh = new JsonBuilder()
                    .put("old", decimal(beforeAfter.before()))
                    .put("new", decimal(beforeAfter.after()))
                    .put("oldVolume", basis.sizeBefore())
                    .put("newVolume", basis.sizeAfter());
            JsonBuilder asPrinted = new JsonBuilder()
                    .put("difference", decimal(nominal.difference()))
                    .put("percent", percent(nominal.percent()));
            json.put("perMwh", perMwh.build()).put("nominal", asPrinted.build());
        });
    }

    private static @Nullable Value cell(@Nullable TariffCell cell) {
        if (cell == null) {
            return null;
        }
        return new JsonBuilder()
                .put("value", cell.value())
                .putUnlessEmpty("unit", cell.unit().code())
                .put("clause", cell.clause())
                .put("provenance", cell.provenance())
                .build();
    }

    private Value impact(PortfolioImpact impact) {
        return new JsonBuilder()
                .put("old", impact.before())
                .put("new", impact.after())
                .put("change", impact.change())
                .put(
                        "percent",
                        percent(BeforeAfter.of(impact.before(), impact.after()).percent()))
                .putIfTrue("examples", impact.examples())
                .putList("summary", impact.summary(), this::text)
                .putList("items", impact.items(), this::item)
                .putList("waterfall", impact.steps(), this::step)
                .putList("assumptions", impact.assumptions(), this::text)
                .build();
    }

    private Value item(ItemImpact item) {
        return new JsonBuilder()
                .put("id", item.item().id())
                .put("name", text(item.name()))
                .put("result", item.result())
                .put("old", item.before())
                .put("new", item.after())
                .put("change", item.change().orElse(null))
                .put("percent", percent(item.beforeAfter().flatMap(BeforeAfter::percent)))
                .putList("remarks", item.remarks(), this::text)
                .build();
    }

    private Value step(WaterfallStep step) {
        JsonBuilder json = new JsonBuilder().put("name", text(step.name()));
        if (step.figure() != null) {
            TariffCellAddress address = step.figure().address();
            json.put("table", address.table()).put("row", address.row()).put("column", address.column());
        }
        if (step.formula() != null) {
            json.put("formula", step.formula().place().id());
        }
        return json.put("amount", step.amount()).put("items", step.items()).build();
    }

    private static @Nullable BigDecimal percent(Optional<Rational> exact) {
        return exact.map(percent -> percent.round(PERCENT_PLACES)).orElse(null);
    }

    private static BigDecimal decimal(Rational number) {
        return number.round(PER_MWH_PLACES).stripTrailingZeros();
    }

    private Value text(Phrase phrase) {
        return Value.of(texts.of(phrase));
    }
}
