package pl.tariffworkbench.ui.compare;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.compare.PriceIndex;
import pl.tariffworkbench.analysis.compare.Trend;
import pl.tariffworkbench.analysis.compare.VersionHistory;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.CheckedNumber;
import pl.tariffworkbench.ui.entry.NumberEntry;

/** Which rates or bills are shown over time, in which measure, and the price index behind the real ones. */
final class HistoryViewModel {

    enum Subject implements Coded {
        BILLS,
        RATES;

        Message label() {
            return Message.of("history.subject." + code());
        }
    }

    private final ObservableValue<Texts> texts;
    private final ObservableValue<List<TariffVersion>> versions;
    private final ObjectProperty<Subject> subject = new SimpleObjectProperty<>(Subject.BILLS);
    private final ObjectProperty<Trend.Measure> measure = new SimpleObjectProperty<>(Trend.Measure.VALUE);
    private final ObjectProperty<PriceIndex> prices = new SimpleObjectProperty<>(PriceIndex.NONE);

    /** By the version's id, so that a level outlasts a change in the choice of versions. */
    private final Map<String, CheckedNumber> levels = new HashMap<>();

    HistoryViewModel(ObservableValue<Texts> texts, ObservableValue<List<TariffVersion>> versions) {
        this.texts = texts;
        this.versions = versions;
        versions.subscribe((before, after) -> takeLevels());
    }

    ObjectProperty<Subject> subject() {
        return subject;
    }

    ObjectProperty<Trend.Measure> measure() {
        return measure;
    }

    /** None until every version has its level. */
    ObservableValue<PriceIndex> prices() {
        return prices;
    }

    NumberEntry levelOf(TariffVersion version) {
        return numberOf(version).entry();
    }

    /** The bills come after their total. */
    List<Trend> rowsOf(VersionHistory history) {
        if (subject.get() == Subject.RATES) {
            return history.rates();
        }
        return Stream.concat(
                        Stream.of(history.total()).filter(total -> total.base().isPresent()),
                        history.bills().stream().map(VersionHistory.Bill::amounts))
                .toList();
    }

    Optional<BigDecimal> shown(Trend trend, int version) {
        return trend.shown(measure.get(), version, prices.get());
    }

    private CheckedNumber numberOf(TariffVersion version) {
        return levels.computeIfAbsent(
                version.id(), id -> new CheckedNumber(texts, PriceIndex.LEVEL::problemWith, this::takeLevels));
    }

    private void takeLevels() {
        List<BigDecimal> given = versions.getValue().stream()
                .flatMap(version -> numberOf(version).value().stream())
                .toList();
        prices.set(given.size() == versions.getValue().size() ? new PriceIndex(given) : PriceIndex.NONE);
    }
}
