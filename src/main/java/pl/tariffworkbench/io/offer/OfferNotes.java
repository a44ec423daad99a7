package pl.tariffworkbench.io.offer;

import static pl.tariffworkbench.domain.rule.RateSchedule.ASSUMED_FACTOR_KEY;
import static pl.tariffworkbench.domain.rule.RateSchedule.OUTSIDE_VALIDITY_KEY;
import static pl.tariffworkbench.domain.rule.RateSchedule.UNKNOWN_VALIDITY_KEY;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.analysis.offer.BookedStorageCapacities;
import pl.tariffworkbench.analysis.offer.OfferOptionPrice;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.offer.OutdatedRatesWarning;
import pl.tariffworkbench.analysis.offer.ScenarioAsOfferOption;
import pl.tariffworkbench.domain.calendar.GasSeason;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.SentOfferRevision;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.StorageContractTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** Writes an offer's notes for the customer, and its cautions for the seller. */
record OfferNotes(OfferContents offer) {

    /** The engine's notices that a customer needs, by their keys, each with the key of its wording for them. */
    private static final Map<String, String> REWORDED = Map.ofEntries(
            Map.entry(OutcomeBuilder.ROUNDING_KEY, "offer.note.rounding"),
            Map.entry(StorageBookingRule.PART_MONTH_KEY, "offer.note.partMonth"),
            Map.entry(StorageBookingRule.RATE_CHANGE_KEY, "offer.note.rateChange"),
            Map.entry(OUTSIDE_VALIDITY_KEY, "offer.note.validity"),
            Map.entry(UNKNOWN_VALIDITY_KEY, "offer.note.validity"));

    List<String> forCustomer() {
        List<Phrase> notes = new ArrayList<>();
        if (offer.hasChoice()) {
            notes.add(Message.of("offer.note.alternatives"));
        }
        for (PricedOfferOptionContents option : offer.options()) {
            option.price()
                    .begunBy(offer.date().minusDays(1))
                    .ifPresent(first -> notes.add(about(option, Message.of("offer.note.begun", first))));
            boolean injects = option.price().peak(StorageFeeComponent.INJECTION).isPresent();
            shortOfGas(option, injects ? "offer.note.cannotFill" : "offer.note.noInjection")
                    .ifPresent(notes::add);
        }
        notes.addAll(aboutFilling());
        List<BookedStorageCapacities> services = offer.options().stream()
                .flatMap(option -> option.price().services().stream())
                .toList();
        if (services.stream().anyMatch(service -> service.group().firmness() == StorageFirmness.INTERRUPTIBLE)) {
            notes.add(Message.of("offer.note.interruptible"));
        }
        if (services.stream().anyMatch(service -> service.term() != StorageContractTerm.LONG)) {
            notes.add(Message.of("offer.note.multipliers"));
        }
        indexation().ifPresent(notes::add);
        Optional.ofNullable(offer.document().quote().euro())
                .ifPresent(euro -> notes.add(Message.of("offer.note.euro", euro.rate(), euro.date())));

        for (Notice notice : offer.notices()) {
            String reworded = REWORDED.get(notice.message().key());
            if (reworded != null) {
                notes.add(Message.of(reworded));
            } else if (notice.type() == Notice.Type.INFORMATION && notice.affectsAmount()) {
                // Why a fee or a rebate is not due.
                notes.add(BilingualText.verbatim(offer.texts().cited(notice.message(), notice.clause())));
            }
        }
        return notes.stream().map(offer.texts()::of).distinct().toList();
    }

    List<Message> forSeller() {
        List<Message> cautions = new ArrayList<>();
        if (!offer.sources().drafts().isEmpty()) {
            cautions.add(Message.of("offer.caution.draft", offer.sources().drafts()));
        }
        Optional<SentOfferRevision> sent = offer.document().offer().history().asSent();
        for (PricedOfferOptionContents option : offer.options()) {
            OfferOptionPrice price = option.price();
            if (price.refused() > 0) {
                cautions.add(about(option, Message.of("offer.incomplete", price.refused())));
            }
            price.begunBy(offer.today())
                    .ifPresent(first -> cautions.add(about(option, Message.of("offer.caution.begun", first))));
            shortOfGas(option, "cheapest.warning.cannotFill").ifPresent(cautions::add);
            Optional<Boolean> meetsNeed =
                    offer.need().flatMap(need -> price.booked().map(need::isMetBy));
            if (!meetsNeed.orElse(true)) {
                cautions.add(about(option, Message.of("offer.caution.needNotMet")));
            }
            sent.flatMap(revision ->
                            revision.options().stream().skip(option.position()).findFirst())
                    .filter(asSent -> asSent.net().compareTo(price.net().zloty()) != 0)
                    .ifPresent(asSent -> cautions.add(
                            about(option, Message.of("offer.caution.repriced", Quantity.ofZloty(asSent.net())))));
        }
        int scenarios = ScenarioAsOfferOption.notOfferedIn(offer.document()).size();
        if (scenarios > 0) {
            cautions.add(Message.of("offer.caution.scenarios", scenarios));
        }
        cautions.addAll(aboutValidity());
        // The customer is told of the indexation, whose steps the engine reports as assumed factors.
        boolean indexed = indexation().isPresent();
        long unconfirmed = offer.notices().stream()
                .filter(notice -> notice.type() == Notice.Type.ASSUMPTION)
                .filter(notice -> !(indexed && notice.message().key().equals(ASSUMED_FACTOR_KEY)))
                .count();
        if (unconfirmed > 0) {
            cautions.add(Message.of("offer.caution.assumptions", unconfirmed));
        }
        return cautions;
    }

    /**
     * Cautions about the versions' validity. An expired version needs none if it prices only days on which it was
     * valid.
     */
    private List<Message> aboutValidity() {
        List<Message> notices = offer.notices().stream()
                .map(Notice::message)
                .filter(message ->
                        Set.of(OUTSIDE_VALIDITY_KEY, UNKNOWN_VALIDITY_KEY).contains(message.key()))
                .toList();
        List<Message> outdated = offer.sources().versions().stream()
                .flatMap(version -> OutdatedRatesWarning.about(version, offer.today()).stream())
                .toList();
        if (!notices.isEmpty() && !outdated.isEmpty()) {
            return outdated;
        }
        return Lists.without(notices, message -> message.key().equals(UNKNOWN_VALIDITY_KEY));
    }

    /** Notes that explain the latest start of injection, and name the options that inject at winter prices. */
    private List<Message> aboutFilling() {
        List<Message> notes = new ArrayList<>();
        if (offer.options().stream()
                .anyMatch(option -> offer.fillBy(option.price()).isPresent())) {
            notes.add(Message.of("offer.note.fillBy"));
        }
        List<String> inWinter = offer.options().stream()
                .filter(option -> offer.fillBy(option.price())
                        .filter(day -> GasSeason.of(day) == GasSeason.WINTER)
                        .isPresent())
                .map(option -> OfferOption.letter(option.position()))
                .toList();
        if (!inWinter.isEmpty()) {
            Message note = Message.of("offer.note.winterFilling");
            Message options = Message.of("offer.options.some", inWinter.size(), inWinter);
            notes.add(offer.hasChoice() ? Message.of("offer.about", options, note) : note);
        }
        return notes;
    }

    /** A message if the booked injection cannot fill the volume on which the option's price per MWh is based. */
    private Optional<Message> shortOfGas(PricedOfferOptionContents option, String key) {
        Optional<BigDecimal> wanted = offer.volumeOf(option);
        return wanted.flatMap(volume -> option.price().highestStock().filter(most -> most.compareTo(volume) < 0))
                .map(most -> Quantity.of(most.setScale(0, RoundingMode.DOWN), Unit.MWH))
                .map(most -> about(option, Message.of(key, most, Quantity.of(wanted.orElseThrow(), Unit.MWH))));
    }

    /** The note on the indexation; empty unless some option lasts until the first rise. */
    private Optional<Message> indexation() {
        OfferRateIndexation indexation = OfferRateIndexation.of(offer.document());
        return indexation
                .firstRise()
                .filter(rise -> offer.options().stream()
                        .flatMap(option -> option.price().period().stream())
                        .anyMatch(days -> !days.to().isBefore(rise)))
                .map(rise ->
                        Message.of("offer.note.indexation", Quantity.of(indexation.percent(), Unit.PERCENT), rise));
    }

    private Message about(PricedOfferOptionContents option, Message remark) {
        return offer.hasChoice() ? Message.of("offer.about", option.shortTitle(), remark) : remark;
    }
}
