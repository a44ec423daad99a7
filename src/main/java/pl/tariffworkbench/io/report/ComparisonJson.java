package pl.tariffworkbench.io.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.ComparisonSummary;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.FigureChangeKind;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.PriceIndex;
import pl.tariffworkbench.analysis.compare.RateAndBillTrends;
import pl.tariffworkbench.analysis.compare.TariffRowChange;
import pl.tariffworkbench.analysis.compare.TariffTableChange;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.analysis.compare.WaterfallStep;
import pl.tariffworkbench.domain.tariff.Formula;
import pl.tariffworkbench.domain.tariff.FormulaChange;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonWriter;
import pl.tariffworkbench.text.Texts;

/** A comparison for programs. Its fields are described in {@code docs/compare.md}, and may only be added to. */
public final class ComparisonJson {

    private static final int PERCENT_PLACES = 4;
    private static final int PER_MWH_PLACES = 10;

    private final Texts texts;

    public ComparisonJson(Texts texts) {
        this.texts = texts;
    }

    public String write(PortfolioComparisonResult result, PriceIndex prices) {
        VersionComparison comparison = result.comparison();
        return JsonWriter.document(new JsonBuilder()
                .put("family", comparison.before().family())
                .put("old", version(comparison.before()))
                .put("new", version(comparison.after()))
                .putList("summary", ComparisonSummary.of(comparison), this::text)
                .putList("tables", comparison.tables(), this::table)
                .putList("formulas", comparison.formulas(), this::formula)
                .put("impact", impact(result.impact()))
                .put("history", result.showsHistory(prices) ? history(result.history(), prices) : null)
                .build());
    }

    private static Value version(TariffVersion version) {
        return new JsonBuilder()
                .put("id", version.id())
                .put("name", version.name())
                .put("status", version.publication().status())
                .build();
    }

    private Value formula(FormulaChange change) {
        Formula formula = change.after().or(change::before).orElseThrow();
        return new JsonBuilder()
                .put("rule", formula.rule())
                .put("id", formula.id())
                .put("title", text(change.title()))
                .put("old", change.before().map(old -> old.expression().text()).orElse(null))
                .put(
                        "new",
                        change.after()
                                .map(current -> current.expression().text())
                                .orElse(null))
                .put("description", text(change.description()))
                .build();
    }

    private Value history(RateAndBillTrends history, PriceIndex prices) {
        return new JsonBuilder()
                .putList("versions", history.versions(), ComparisonJson::version)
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

    private JsonBuilder trend(TrendAcrossVersions trend, RateAndBillTrends history, PriceIndex prices) {
        List<Integer> versions =
                IntStream.range(0, history.versions().size()).boxed().toList();
        return new JsonBuilder()
                .put("name", text(trend.name()))
                .put("unit", trend.unit().code())
                .putList(
                        "values",
                        versions,
                        version -> new JsonBuilder()
                                .put("version", history.versions().get(version).id())
                                .put(
                                        "value",
                                        trend.shown(TrendAcrossVersions.Measure.VALUE, version, prices)
                                                .orElse(null))
                                .put(
                                        "index",
                                        trend.exact(TrendAcrossVersions.Measure.INDEX, version, prices)
                                                .map(index -> index.round(PERCENT_PLACES))
                                                .orElse(null))
                                .put(
                                        "real",
                                        trend.shown(TrendAcrossVersions.Measure.REAL_VALUE, version, prices)
                                                .orElse(null))
                                .put(
                                        "realIndex",
                                        trend.exact(TrendAcrossVersions.Measure.REAL_INDEX, version, prices)
                                                .map(index -> index.round(PERCENT_PLACES))
                                                .orElse(null))
                                .build());
    }

    private Value table(TariffTableChange table) {
        return new JsonBuilder()
                .put("id", table.id())
                .put("title", text(table.title()))
                .putList("addedRows", table.rows(TariffRowChange.Presence.ADDED), row -> Value.of(row.id()))
                .putList("removedRows", table.rows(TariffRowChange.Presence.REMOVED), row -> Value.of(row.id()))
                .putList("figures", table.figures(), ComparisonJson::figure)
                .build();
    }

    private static Value figure(FigureChange figure) {
        JsonBuilder json = new JsonBuilder()
                .put("row", figure.address().row())
                .put("column", figure.address().column())
                .put("status", figure.verdict())
                .putIfTrue("assumed", figure.restsOnAssumption())
                .put("old", cell(figure.before()))
                .put("new", cell(figure.after()));
        if (figure.verdict() != FigureChangeKind.ASSUMED) {
            figure.beforeAfter().ifPresent(beforeAfter -> putShift(json, figure, beforeAfter));
        }
        return json.build();
    }

    private static void putShift(JsonBuilder json, FigureChange figure, BeforeAfter beforeAfter) {
        json.put("difference", decimal(beforeAfter.difference()))
                .put("percent", figure.percent().isEmpty() ? null : percent(beforeAfter));
        figure.restatedFor().ifPresent(basis -> {
            BeforeAfter nominal = figure.nominal().orElseThrow();
            json.put(
                    "perMwh",
                    new JsonBuilder()
                            .put("old", decimal(beforeAfter.before()))
                            .put("new", decimal(beforeAfter.after()))
                            .put("oldVolume", basis.sizeBefore())
                            .put("newVolume", basis.sizeAfter())
                            .build());
            json.put(
                    "nominal",
                    new JsonBuilder()
                            .put("difference", decimal(nominal.difference()))
                            .put("percent", percent(nominal))
                            .build());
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
                .put("percent", percent(BeforeAfter.of(impact.before(), impact.after())))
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
                .put("percent", item.beforeAfter().map(ComparisonJson::percent).orElse(null))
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
            json.put(
                    "formula",
                    step.formula()
                            .after()
                            .or(step.formula()::before)
                            .orElseThrow()
                            .id());
        }
        return json.put("amount", step.amount()).put("items", step.items()).build();
    }

    private static @Nullable BigDecimal percent(BeforeAfter beforeAfter) {
        return beforeAfter
                .percent()
                .map(percent -> percent.round(PERCENT_PLACES))
                .orElse(null);
    }

    private static BigDecimal decimal(Rational number) {
        return number.round(PER_MWH_PLACES).stripTrailingZeros();
    }

    private Value text(Phrase phrase) {
        return Value.of(texts.of(phrase));
    }
}
