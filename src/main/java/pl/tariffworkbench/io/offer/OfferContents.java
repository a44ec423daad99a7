package pl.tariffworkbench.io.offer;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.cheapest.StorageRequest;
import pl.tariffworkbench.analysis.offer.OfferOptionPrice;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.offer.SavedStorageNeedReader;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.OfferOptionList;
import pl.tariffworkbench.domain.cases.SentOfferRevision;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.text.Texts;

/**
 * The priced options and the texts of an offer, in one language. The PDF, the workbook, the e-mail summary and the
 * screen all show these, so they cannot disagree.
 *
 * @param today the offer's date, unless the case gives one
 * @param need the storage that the customer asked for; empty if the case has no complete need
 * @param notices the rules' notices, unedited; the customer sees only {@link #notes}
 */
public record OfferContents(
        Case document,
        LocalDate today,
        Calculator calculator,
        Texts texts,
        Optional<StorageRequest> need,
        List<PricedOfferOptionContents> options,
        CitedSources sources,
        Set<Notice> notices) {

    /** Is told of each priced item, with the position of its option. */
    @FunctionalInterface
    public interface Listener {
        void priced(int option, Settlement settlement);
    }

    public static OfferContents of(
            Case document, LocalDate today, Calculator calculator, Texts texts, Progress progress) {
        return of(document, today, calculator, texts, progress, (option, settlement) -> {});
    }

    /** An option with no items is left out, unless all are empty. */
    public static OfferContents of(
            Case document, LocalDate today, Calculator calculator, Texts texts, Progress progress, Listener listener) {
        OfferOptionList all = document.options();
        boolean allEmpty = all.all().stream().allMatch(option -> option.items().isEmpty());
        List<PricedOfferOptionContents> options = new ArrayList<>();
        CitedSources sources = new CitedSources();
        Set<Notice> notices = new LinkedHashSet<>();
        for (int next = 0; next < all.count(); next++) {
            int position = next;
            OfferOption option = all.all().get(position);
            if (option.items().isEmpty() && !(allEmpty && position == 0)) {
                continue;
            }
            List<OfferItemRow> rows = new ArrayList<>();
            PaymentSchedule schedule = new PaymentSchedule();
            OfferOptionPrice price =
                    OfferOptionPrice.of(option.items(), document.vat(), calculator, progress, settlement -> {
                        rows.add(OfferItemRow.of(settlement, calculator, texts));
                        settlement.outcome().lines().forEach(schedule::add);
                        sources.add(settlement.outcome());
                        notices.addAll(settlement.outcome().notices());
                        listener.priced(position, settlement);
                    });
            String name = DefaultOptionNames.translated(option.name(), texts);
            options.add(new PricedOfferOptionContents(
                    position, name, position == all.recommended(), price, rows, schedule));
        }
        Optional<StorageRequest> need = SavedStorageNeedReader.of(document, calculator.library());
        return new OfferContents(document, today, calculator, texts, need, options, sources, notices);
    }

    /** "Quote no. OF/2026/007, revision 2". */
    public static Message headingOf(Case document) {
        String number = document.quote().number().strip();
        int revision = document.offer().history().revision();
        Message heading = number.isEmpty() ? Message.of("offer.heading") : Message.of("offer.heading.numbered", number);
        return revision == 1 ? heading : Message.of("offer.heading.revised", heading, revision);
    }

    public String heading() {
        return texts.of(headingOf(document));
    }

    /** The heading, and after it those of the details that are not blank. */
    public String headingWith(String... details) {
        return Stream.concat(Stream.of(heading()), Stream.of(details))
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(" · "));
    }

    public LocalDate date() {
        return document.quote().dateOr(today);
    }

    public LocalDate validUntil() {
        return document.quote().lastValidDay(today);
    }

    public boolean hasChoice() {
        return options.size() > 1;
    }

    public PricedOfferOptionContents recommended() {
        return options.stream()
                .filter(PricedOfferOptionContents::recommended)
                .findFirst()
                .orElse(options.get(0));
    }

    public int refused() {
        return options.stream().mapToInt(option -> option.price().refused()).sum();
    }

    /** The months in which any of the options has a charge, in order. */
    public List<YearMonth> monthsCharged() {
        return options.stream()
                .flatMap(option -> option.schedule().months().stream())
                .distinct()
                .sorted()
                .toList();
    }

    public boolean hasUndatedCharges() {
        return options.stream().anyMatch(option -> option.schedule().hasUndated());
    }

    /** The heading of an option's column in the schedule of payments. */
    public String scheduleHeading(PricedOfferOptionContents option) {
        return hasChoice() ? texts.get("offer.inZloty", option.shortTitle()) : texts.get("offer.row.net");
    }

    /** The gas, in MWh, that the customer asked to store; empty if they did not say. */
    public Optional<BigDecimal> volumeAskedFor() {
        return need.map(StorageRequest::volume).filter(volume -> volume.signum() > 0);
    }

    /** The volume for an option's price per MWh: the one asked for or, failing that, its peak booked volume. */
    public Optional<BigDecimal> volumeOf(PricedOfferOptionContents option) {
        return option.price().services().isEmpty()
                ? Optional.empty()
                : volumeAskedFor().or(() -> option.price().peak(StorageFeeComponent.VOLUME));
    }

    /** The last day on which injection can begin; empty unless the option meets a supply that was asked for. */
    Optional<LocalDate> fillBy(OfferOptionPrice price) {
        return need.flatMap(request -> price.booked().filter(request::isMetBy).flatMap(request::latestStartOfFilling));
    }

    public Optional<String> needInWords() {
        return need.map(request -> texts.of(SavedStorageNeedReader.describe(request)));
    }

    public List<OptionComparisonRow> comparison() {
        return OptionComparisonRow.allOf(this);
    }

    /** What has changed since the revision that this one replaces; nothing for the first. */
    public List<String> changes() {
        return previousRevision()
                .map(earlier -> new OfferRevisionChanges(calculator, texts).between(earlier, asSent()))
                .orElse(List.of());
    }

    /** "Changes since revision 1 of 10 Jun 2026". */
    public Optional<String> changesHeading() {
        return previousRevision().map(earlier -> texts.get("offer.changes", earlier.revision(), earlier.date()));
    }

    private Optional<SentOfferRevision> previousRevision() {
        return document.offer().history().previous();
    }

    /** The notes that are printed for the customer. */
    public List<String> notes() {
        return new OfferNotes(this).forCustomer();
    }

    /** What the seller should know before sending. It is never printed. */
    public List<String> cautions(Texts ofSeller) {
        return new OfferNotes(this).forSeller().stream().map(ofSeller::of).toList();
    }

    /** The seller's own disclaimer, which may be blank, or else the standard one. */
    public String disclaimer() {
        return Objects.requireNonNullElse(document.quote().disclaimer(), texts.get("offer.disclaimer"));
    }

    /** The warning that some price uses a draft version; blank if none does. */
    public String draftMark() {
        return sources.drafts().isEmpty() ? "" : texts.get("offer.draft", sources.drafts());
    }

    /** The record of this revision's items and prices, which the case keeps once it is sent. */
    public SentOfferRevision asSent() {
        OfferOptionList all = document.options();
        List<SentOfferRevision.Option> sent = new ArrayList<>();
        for (OfferOption option : all.all()) {
            int position = sent.size();
            Money net = options.stream()
                    .filter(priced -> priced.position() == position)
                    .map(priced -> priced.price().net())
                    .findFirst()
                    .orElse(Money.ZERO);
            List<Item> items = option.items().stream().map(Item::asOffered).toList();
            sent.add(new SentOfferRevision.Option(option.name(), position == all.recommended(), net.zloty(), items));
        }
        int revision = document.offer().history().revision();
        BigDecimal indexation = OfferRateIndexation.of(document).percent();
        return new SentOfferRevision(revision, date(), validUntil(), indexation, sent);
    }
}
