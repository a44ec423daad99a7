package pl.tariffworkbench.io.offer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.cheapest.StorageCapacities;
import pl.tariffworkbench.analysis.offer.BookedStorageCapacities;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;

/**
 * The texts of one item's row in an option's table of services.
 *
 * @param details what else tells the service from others, such as its group
 * @param period the days and, for a booking, a second line with its term
 * @param net empty if the item is refused, and then {@code refusal} says why
 */
public record OfferItemRow(
        String name,
        List<String> details,
        List<String> period,
        List<String> quantities,
        List<String> rates,
        Optional<Money> net,
        String refusal) {

    /** The most inputs that are listed: enough for twelve months and a capacity, but not for hourly readings. */
    private static final int MOST_LINES = 15;

    static OfferItemRow of(Settlement settlement, Calculator calculator, Texts texts) {
        OfferItemRow row = BookedStorageCapacities.of(settlement)
                .map(booking -> ofBooking(booking, settlement, texts))
                .orElseGet(() -> ofOther(settlement, calculator, texts));
        return DefaultOptionNames.chosenFor(settlement.item()).map(row::renamed).orElse(row);
    }

    /** The row under the name that the user gave. The service's own name becomes the first detail. */
    private OfferItemRow renamed(String chosen) {
        List<String> withOwnName =
                Stream.concat(Stream.of(name), details.stream()).toList();
        return new OfferItemRow(chosen, withOwnName, period, quantities, rates, net, refusal);
    }

    private static OfferItemRow ofBooking(BookedStorageCapacities booking, Settlement settlement, Texts texts) {
        StorageGroup group = booking.group();
        List<String> details = new ArrayList<>();
        details.add(texts.get("offer.group", group.id(), versionNames(settlement)));
        details.add(texts.of(group.firmness().label()));
        details.addAll(findings(settlement, texts));

        List<String> quantities = new ArrayList<>();
        booking.packages().ifPresent(count -> quantities.add(texts.get("cheapest.quantity.packages", count)));
        for (StorageFeeComponent kind : StorageCapacities.KINDS) {
            BigDecimal amount = booking.capacities().get(kind).stripTrailingZeros();
            if (amount.signum() > 0) {
                quantities.add(texts.get(
                        "offer.quantity." + kind.code(), Quantity.of(amount, StorageCapacities.unitOf(kind))));
            }
        }

        return new OfferItemRow(
                group.facility() + " · " + texts.of(group.form().label()),
                details,
                List.of(texts.period(booking.period()), texts.of(booking.term().label())),
                quantities,
                OfferUnitRatesText.withMultipliers(settlement.outcome().lines(), texts),
                Optional.of(settlement.outcome().net()),
                "");
    }

    private static OfferItemRow ofOther(Settlement settlement, Calculator calculator, Texts texts) {
        Outcome outcome = settlement.outcome();
        Optional<DayRange> days = Line.spanOf(outcome.lines());
        List<String> ends = days.isEmpty()
                ? List.of()
                : List.of(texts.of(ServicePeriodFields.FROM.label()), texts.of(ServicePeriodFields.TO.label()));
        List<InputSummary.Row> inputs = InputSummary.of(settlement, calculator, texts).rows().stream()
                .filter(row -> !row.byDefault() && !ends.contains(row.label()))
                .toList();

        List<String> details = new ArrayList<>(versionNames(settlement));
        details.addAll(listed(inputs.stream().filter(row -> row.input() == null).toList(), texts));
        details.addAll(findings(settlement, texts));
        return new OfferItemRow(
                texts.of(calculator.titleOf(settlement.item())),
                details,
                days.stream().map(texts::period).toList(),
                listed(inputs.stream().filter(row -> row.input() != null).toList(), texts),
                OfferUnitRatesText.of(outcome.lines(), texts),
                outcome.whyRefused().isPresent() ? Optional.empty() : Optional.of(outcome.net()),
                outcome.whyRefused()
                        .map(refusal -> texts.get("offer.refused", texts.cited(refusal.message(), refusal.clause())))
                        .orElse(""));
    }

    private static List<String> versionNames(Settlement settlement) {
        return settlement.outcome().versions().stream().map(TariffVersion::name).toList();
    }

    private static List<String> listed(List<InputSummary.Row> rows, Texts texts) {
        List<String> lines = rows.stream()
                .limit(MOST_LINES)
                .map(row -> row.label() + ": " + row.value()
                        + (row.unit().isEmpty() ? "" : NumberFormatter.NO_BREAK_SPACE + row.unit()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (rows.size() > MOST_LINES) {
            lines.add(texts.get("offer.more", rows.size() - MOST_LINES));
        }
        return lines;
    }

    private static List<String> findings(Settlement settlement, Texts texts) {
        return settlement.outcome().findings().stream()
                .map(finding -> texts.of(finding.label()) + ": " + texts.cited(finding.answer(), finding.clause()))
                .toList();
    }
}
