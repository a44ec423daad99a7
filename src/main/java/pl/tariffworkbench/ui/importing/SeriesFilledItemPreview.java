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
 * The preview of a meter import: the item as the series would fill it, and that item's outcome.
 *
 * @param periods the periods of the series that could fill the item
 * @param filled the filled item, or why there is none
 * @param outcome of the filled item
 */
record SeriesFilledItemPreview(
        SeriesItemFiller filler,
        List<DayRange> periods,
        Optional<DayRange> period,
        Parsed<Filled> filled,
        Optional<Outcome> outcome) {

    static SeriesFilledItemPreview of(
            SeriesItemFiller filler, Optional<DayRange> wanted, boolean isNewItem, Calculator calculator) {
        List<DayRange> periods = filler.periods();
        Optional<DayRange> period =
                wanted.filter(periods::contains).or(() -> periods.stream().findFirst());
        Parsed<Filled> filled = filler.series()
                .obstacle()
                .map(Parsed::<Filled>failure)
                .orElseGet(() -> filler.fill(period.orElseThrow()));
        if (isNewItem) {
            filled = filled.map(made -> withVersion(made, filler, calculator));
        }
        Optional<Outcome> outcome =
                filled.found().map(made -> calculator.settle(made.item()).outcome());
        return new SeriesFilledItemPreview(filler, periods, period, filled, outcome);
    }

    SeriesImportState series() {
        return filler.series();
    }

    /** Readings are often older than any of the user's versions. A new item then names today's, so that it has a price. */
    private static Filled withVersion(Filled made, SeriesItemFiller filler, Calculator calculator) {
        Item named = made.item().withTariff(filler.version().id());
        boolean needsName =
                calculator.settle(made.item()).outcome().whyRefused().isPresent()
                        && calculator.settle(named).outcome().whyRefused().isEmpty();
        return needsName ? new Filled(named, made.warnings()) : made;
    }
}
