package pl.tariffworkbench.io.pdf;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.BookingFields;
import pl.tariffworkbench.domain.storage.BookingRule;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.text.NumberText;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;

/** One row of the quote's table of bookings. The first line of each list is its main one. */
record BookingRow(
        List<StyledText> service, List<StyledText> period, List<StyledText> quantities, Optional<BigDecimal> net) {
    static BookingRow of(Settlement settlement, Calculator calculator, Texts texts) {
        if (settlement.outcome() instanceof Outcome.Settled settled
                && settlement.item().uses(BookingRule.ID)) {
            return ofBooking(settlement.item(), settled, texts);
        }
        List<StyledText> service = new ArrayList<>(List.of(
                TextStyle.STRONG.of(texts.of(calculator.titleOf(settlement.item()))),
                TextStyle.SMALL.of(
                        InputSummary.of(settlement, calculator, texts).description())));
        if (settlement.outcome() instanceof Outcome.Refused refused) {
            service.add(TextStyle.WARNING.of(texts.get(
                    "pdf.refused",
                    texts.cited(refused.refusal().message(), refused.refusal().clause()))));
            return new BookingRow(service, List.of(), List.of(), Optional.empty());
        }
        Outcome.Settled settled = (Outcome.Settled) settlement.outcome();
        service.addAll(findings(settled, texts));
        Optional<DayRange> days = DayRange.spanning(settled.lines().stream()
                .flatMap(line -> Stream.ofNullable(line.period()))
                .flatMap(period -> Stream.of(period.from(), period.to()))
                .toList());
        return new BookingRow(
                service,
                days.stream().map(period -> period(period, texts)).toList(),
                List.of(),
                Optional.of(settled.net()));
    }

    private static BookingRow ofBooking(Item item, Outcome.Settled settled, Texts texts) {
        Inputs inputs = Inputs.of(item.inputs(), settled.versions().get(0), notice -> {});
        StorageTariff tariff = new StorageTariff(inputs.tariff());
        StorageGroup group = tariff.group(inputs.get(BookingFields.GROUP));

        List<StyledText> service = new ArrayList<>(List.of(
                TextStyle.STRONG.of(
                        group.facility() + " · " + texts.of(group.form().label())),
                TextStyle.SMALL.of(texts.get(
                        "pdf.group",
                        group.id(),
                        settled.versions().stream().map(TariffVersion::name).toList())),
                TextStyle.SMALL.of(texts.of(group.firmness().label()))));
        service.addAll(findings(settled, texts));
        List<StyledText> period = List.of(
                period(ServicePeriod.read(inputs), texts),
                TextStyle.SMALL.of(texts.of(inputs.get(BookingFields.TERM).label())));
        return new BookingRow(service, period, quantities(inputs, tariff, group, texts), Optional.of(settled.net()));
    }

    /** Packages are followed, in small print, by what they hold. */
    private static List<StyledText> quantities(Inputs inputs, StorageTariff tariff, StorageGroup group, Texts texts) {
        List<StyledText> quantities = new ArrayList<>();
        Optional<Input> packages = inputs.find(BookingFields.PACKAGES);
        packages.ifPresent(
                count -> quantities.add(TextStyle.BODY.of(texts.get("cheapest.quantity.packages", count.number()))));
        for (Component kind : Capacities.KINDS) {
            packages.flatMap(count -> tariff.packageContent(group, kind)
                            .map(each -> new BigDecimal(each.number()
                                    .multiply(count.number())
                                    .stripTrailingZeros()
                                    .toPlainString())))
                    .or(() -> inputs.find(BookingFields.of(kind))
                            .filter(Term::isPositive)
                            .map(Input::number))
                    .map(amount ->
                            texts.get("pdf.quantity." + kind.code(), Quantity.of(amount, Capacities.unitOf(kind))))
                    .ifPresent(
                            text -> quantities.add((packages.isPresent() ? TextStyle.SMALL : TextStyle.BODY).of(text)));
        }
        return quantities;
    }

    private static StyledText period(DayRange days, Texts texts) {
        String unbroken = texts.period(days).replace(' ', NumberText.NO_BREAK_SPACE);
        // It may break only after the dash.
        return TextStyle.BODY.of(unbroken.replace("–" + NumberText.NO_BREAK_SPACE, "– "));
    }

    private static List<StyledText> findings(Outcome.Settled settled, Texts texts) {
        return settled.findings().stream()
                .map(finding -> TextStyle.SMALL.of(
                        texts.of(finding.label()) + ": " + texts.cited(finding.answer(), finding.clause())))
                .toList();
    }
}
