package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.storage.BookingForm;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The best mix for a request, beside each form alone at its facility and the best at each other facility.
 *
 * @param options the best first; one that cannot cover the need is absent
 */
public record Alternatives(CapacityProfile need, List<Option> options, List<Notice> notices) {
    /** A way to cover the need. The form is given where the option keeps to one. */
    public record Option(BookingMix mix, Optional<BookingForm> onlyForm) {}

    /** Throws a refusal if nothing covers the need. */
    public static Alternatives of(StorageRequest request, Progress progress) {
        List<String> facilities = request.tariff().facilities();
        List<Option> options = new ArrayList<>();
        CheapestMixFinder finder = new CheapestMixFinder(
                request,
                (done, total) -> progress.reached(options.size(), BookingForm.values().length + facilities.size()));
        BookingMix best = finder.best();
        options.add(new Option(best, Optional.empty()));
        for (BookingForm form : BookingForm.values()) {
            finder.at(best.facility(), form).ifPresent(mix -> options.add(new Option(mix, Optional.of(form))));
        }
        facilities.stream()
                .filter(facility -> !facility.equals(best.facility()))
                .forEach(facility ->
                        finder.at(facility).ifPresent(mix -> options.add(new Option(mix, Optional.empty()))));

        List<Notice> notices = new ArrayList<>(finder.leftOut());
        notices.add(Notice.information("", finder.searched()));
        return new Alternatives(request.need(), List.copyOf(options), List.copyOf(notices));
    }

    public Option best() {
        return options.get(0);
    }

    /** Below zero only for a facility that the request ruled out, or beside a best that is not proven. */
    public BigDecimal extraCost(Option option) {
        return option.mix().net().subtract(best().mix().net());
    }

    /** How much of a dearer option's price the best one saves. */
    public Quantity shareSaved(Option dearer) {
        return Quantity.of(
                extraCost(dearer).movePointRight(2).divide(dearer.mix().net(), 1, RoundingMode.HALF_UP), Unit.PERCENT);
    }

    /** What a customer would book unadvised: packages, or else the first single form that covers the need. */
    public Optional<Option> plain() {
        return options.stream().filter(option -> option.onlyForm().isPresent()).findFirst();
    }
}
