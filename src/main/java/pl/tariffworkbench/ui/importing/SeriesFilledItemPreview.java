package pl.tariffworkbench.ui.importing;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.item.SeriesItemFiller;
import pl.tariffworkbench.io.series.item.SeriesItemFiller.Filled;
import pl.tariffworkbench.text.parse.Parsed;

/**
 * A series, and what it would make of an item.
 *
 * @param periods the stretches of the series that could fill the item
 * @param filled the filled item, or why there is none
 * @param outcome of the filled item
 */
record SeriesFilledItemPreview(
        SeriesItemFiller filling,
        List<DayRange> periods,
        Optional<DayRange> period,
        Parsed<Filled> filled,
        Optional<Outcome> outcome) {

    static SeriesFilledItemPreview of(
            SeriesItemFiller filling, Optional<DayRange> wanted, boolean isNewItem, Calculator calculator) {

        List<DayRange> periods = filling.periods();
        Optional<DayRange> period =
                wanted.filter(periods::contains).or(() -> periods.stream().findFirst());
        Parsed<Filled> filled = filling.series()
                .obstacle()
                .map(Parsed::<Filled>failure)
                .orElseGet(() -> filling.fill(period.orElseThrow()));
        if (isNewItem) {
            filled = filled.map(made -> withVersion(made, filling, calculator));
        }
        Optional<Outcome> outcome =
                filled.found().map(made -> calculator.settle(made.item()).outcome());
        return new SeriesFilledItemPreview(filling, periods, period, filled, outcome);
    }

    SeriesImportState series() {
        return filling.series();
    }

    /** Readings are often older than any of the user's versions. A new item then names today's, so that it has a price. */
    private static Filled withVersion(Filled made, SeriesItemFiller filling, Calculator calculator) {
        Item named = made.item().withTariff(filling.version().id());
        boolean needsName =
                calculator.settle(made.item()).outcome().whyRefused().isPresent()
                        && calculator.settle(named).outcome().whyRefused().isEmpty();
        return needsName ? new Filled(named, made.warnings()) : made;
    }
}
