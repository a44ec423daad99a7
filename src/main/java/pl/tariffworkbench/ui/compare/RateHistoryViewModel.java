package pl.tariffworkbench.ui.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.RateAndBillTrends;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.entry.CheckedNumberEntry;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.state.Workbench;

/** The state of the history tab: rates or bills, the measure, and the price index for the real values. */
final class RateHistoryViewModel {

    enum Subject implements CodedEnum {
        BILLS,
        RATES;

        Message label() {
            return Message.of("history.subject." + code());
        }
    }

    private final Workbench workbench;
    private final ObservableValue<List<TariffVersion>> versions;
    private final ObjectProperty<Subject> subject = new SimpleObjectProperty<>(Subject.BILLS);
    private final ObjectProperty<TrendAcrossVersions.Measure> measure =
            new SimpleObjectProperty<>(TrendAcrossVersions.Measure.VALUE);
    private final ObjectProperty<InflationIndex> prices = new SimpleObjectProperty<>(InflationIndex.NONE);

    /** The entries for the price levels by version id, which is how the open case stores them. */
    private final Map<String, CheckedNumberEntry> levels = new HashMap<>();

    RateHistoryViewModel(Workbench workbench, ObservableValue<List<TariffVersion>> versions) {
        this.workbench = workbench;
        this.versions = versions;
        versions.subscribe((before, after) -> followCase());
        workbench.openCase().value().subscribe(document -> followCase());
    }

    ObjectProperty<Subject> subject() {
        return subject;
    }

    ObjectProperty<TrendAcrossVersions.Measure> measure() {
        return measure;
    }

    /** None until every version has its level. */
    ObservableValue<InflationIndex> prices() {
        return prices;
    }

    NumberEntry levelOf(TariffVersion version) {
        return numberOf(version).entry();
    }

    /** The bills come after their total. */
    List<TrendAcrossVersions> rowsOf(RateAndBillTrends history) {
        if (subject.get() == Subject.RATES) {
            return history.rates();
        }
        return Stream.concat(
                        Stream.of(history.total()).filter(total -> total.base().isPresent()),
                        history.bills().stream().map(RateAndBillTrends.Bill::amounts))
                .toList();
    }

    Optional<BigDecimal> shown(TrendAcrossVersions trend, int version) {
        return trend.shown(measure.get(), version, prices.get());
    }

    private CheckedNumberEntry numberOf(TariffVersion version) {
        return levels.computeIfAbsent(
                version.id(),
                id -> new CheckedNumberEntry(
                        workbench.preferences().texts(), InflationIndex.LEVEL::problemWith, () -> save(version)));
    }

    private void save(TariffVersion version) {
        BigDecimal level = numberOf(version).value().orElse(null);
        UnaryOperator<Case> change =
                document -> document.withComparison(document.comparison().withPriceLevel(version.id(), level));
        workbench.openCase().edit("price-level:" + version.id(), change);
    }

    /** A level that is being typed is left as it is written. */
    private void followCase() {
        Map<String, BigDecimal> saved = workbench.openCase().get().comparison().priceLevels();
        List<BigDecimal> given = new ArrayList<>();
        for (TariffVersion version : versions.getValue()) {
            Optional<BigDecimal> level = Optional.ofNullable(saved.get(version.id()));
            if (!level.equals(numberOf(version).value())) {
                numberOf(version).show(level);
            }
            level.ifPresent(given::add);
        }
        prices.set(given.size() == versions.getValue().size() ? new InflationIndex(given) : InflationIndex.NONE);
    }
}
