package pl.tariffworkbench.ui.quote.earnings;

import java.math.BigDecimal;
import pl.tariffworkbench.domain.cases.MarketPrices;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.quote.shared.CaseBoundEntryFactory;
import pl.tariffworkbench.ui.state.Workbench;

/** The seasons' gas prices and the costs of moving gas, in zł/MWh. They go straight into the open case. */
record MarketPriceEntries(
        TypedEntry<BigDecimal> summer,
        TypedEntry<BigDecimal> winter,
        TypedEntry<BigDecimal> injectionCost,
        TypedEntry<BigDecimal> withdrawalCost) {

    static MarketPriceEntries of(Workbench workbench) {
        CaseBoundEntryFactory<MarketPrices> entries = CaseBoundEntryFactory.forMarket(workbench);
        EntryFormat<BigDecimal> cost = CaseBoundEntryFactory.number(MarketPrices.COST);
        return new MarketPriceEntries(
                entries.of("summer", EntryFormat.NUMBER, MarketPrices::summer, MarketPrices::withSummer),
                entries.of("winter", EntryFormat.NUMBER, MarketPrices::winter, MarketPrices::withWinter),
                entries.of("injectionCost", cost, MarketPrices::injectionCost, MarketPrices::withInjectionCost),
                entries.of("withdrawalCost", cost, MarketPrices::withdrawalCost, MarketPrices::withWithdrawalCost));
    }
}
