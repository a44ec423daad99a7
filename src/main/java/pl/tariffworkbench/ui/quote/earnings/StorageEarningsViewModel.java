package pl.tariffworkbench.ui.quote.earnings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.offer.OfferOptionEarnings;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.MarketPrices;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.io.offer.GasPriceReader;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.PricedOfferOptionContents;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.quote.shared.BackgroundOfferPricer;
import pl.tariffworkbench.ui.quote.shared.CaseBoundEntryFactory;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** The market's prices, which go straight into the open case, and what each option can earn at them. */
public final class StorageEarningsViewModel {
    private static final FileType PRICES = FileType.of("worth.fileType", "xlsx", "csv", "txt");

    /** What an option can earn, or why that is not known. */
    record ValuedOption(
            PricedOfferOptionContents option, Optional<OfferOptionEarnings> earnings, Optional<Message> problem) {}

    private final Workbench workbench;
    private final OpenCase openCase;
    private final BackgroundOfferPricer pricer;
    private final LatestJob valuing;
    private final MarketPriceEntries entries;
    private final GridViewModel grid;
    private final ObjectProperty<List<ValuedOption>> valued = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Integer>> chosenPosition = new SimpleObjectProperty<>(Optional.empty());

    public StorageEarningsViewModel(Workbench workbench, ObservableValue<Boolean> inView) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.pricer = new BackgroundOfferPricer(workbench, inView);
        this.valuing = new LatestJob(workbench.jobs());
        this.entries = MarketPriceEntries.of(workbench);

        ObservableValue<GasPriceGridModel.Shown> shown = openCase.value()
                .flatMap(document -> pricer.contents()
                        .map(contents -> new GasPriceGridModel.Shown(
                                document.offer().market(),
                                contents.flatMap(StorageEarningsViewModel::daysOf),
                                Optional.ofNullable(document.quote().euro()))));
        grid = new GridViewModel(
                new GasPriceGridModel(workbench.preferences().texts(), shown, this::setPrices),
                workbench.desktop().clipboard());
        openCase.replacements().subscribe(grid::cancel);
        pricer.contents().subscribe(this::value);
    }

    /** Commits a cell that is still being edited. */
    public void finishTyping() {
        grid.commit();
    }

    MarketPriceEntries entries() {
        return entries;
    }

    GridViewModel grid() {
        return grid;
    }

    /** Why no earnings can be shown; empty if they can. */
    ObservableValue<Optional<Message>> obstacle() {
        return openCase.value()
                .map(document -> BackgroundOfferPricer.obstacleIn(document)
                        .or(() -> document.offer().market().hasAnyPrice()
                                ? Optional.empty()
                                : Optional.of(Message.of("worth.begin"))));
    }

    ObservableValue<List<ValuedOption>> valued() {
        return valued;
    }

    Optional<EuroRate> euro() {
        return Optional.ofNullable(openCase.get().quote().euro());
    }

    /** The option whose schedule is shown: the one with the highest margin, until the user chooses another. */
    ObservableValue<Optional<ValuedOption>> chosen() {
        return valued.flatMap(all -> chosenPosition.map(position -> all.stream()
                .filter(one -> position.equals(Optional.of(one.option.position())))
                .findFirst()
                .or(() -> highestMargin(all))
                .or(() -> all.stream().findFirst())));
    }

    void choose(int position) {
        chosenPosition.set(Optional.of(position));
    }

    List<Message> cautions() {
        List<Message> cautions = new ArrayList<>();
        for (ValuedOption one : valued.get()) {
            one.problem
                    .or(() -> one.earnings.flatMap(StorageEarningsViewModel::cautionAbout))
                    .ifPresent(caution -> cautions.add(Message.of("offer.about", one.option.shortTitle(), caution)));
        }
        betterThanRecommended().ifPresent(cautions::add);
        return cautions;
    }

    /** A caution if another option has a higher margin. That may well be so, since the search compares only fees. */
    private Optional<Message> betterThanRecommended() {
        Optional<OfferOptionEarnings> recommended = valued.get().stream()
                .filter(one -> one.option.recommended())
                .findFirst()
                .flatMap(ValuedOption::earnings);
        return recommended.flatMap(usual -> highestMargin(valued.get())
                .flatMap(best -> best.earnings
                        .map(earnings -> earnings.margin().minus(usual.margin()))
                        .filter(more -> more.signum() > 0)
                        .map(more -> Message.of("worth.caution.better", best.option.shortTitle(), more))));
    }

    private static Optional<ValuedOption> highestMargin(List<ValuedOption> all) {
        return all.stream()
                .filter(one -> one.earnings.isPresent())
                .max(Comparator.comparing(one -> one.earnings.orElseThrow().margin()));
    }

    void importPrices() {
        Optional<EuroRate> euro = euro();
        workbench.desktop().files().toOpen(PRICES).ifPresent(file -> {
            Message title = Message.of("shell.status.opening", String.valueOf(file.getFileName()));
            workbench.jobs().start(title, progress -> GasPriceReader.read(file, euro, progress), this::takeImported);
        });
    }

    private void takeImported(List<MarketPrices.Price> prices) {
        setPrices(prices);
        LocalDate first = prices.get(0).from();
        LocalDate last = Lists.last(prices).from();
        workbench.jobs().announce(Message.of("worth.import.done", prices.size(), first, last));
    }

    void setPrices(List<MarketPrices.Price> prices) {
        CaseBoundEntryFactory.forMarket(workbench).edit("", market -> market.withPrices(prices));
    }

    private static Optional<Message> cautionAbout(OfferOptionEarnings earnings) {
        LocalDate lastPrice = earnings.value().prices().byDay().lastKey();
        if (lastPrice.isBefore(earnings.value().days().to().withDayOfMonth(1))) {
            return Optional.of(Message.of("worth.caution.lastPrice", lastPrice));
        }
        return earnings.value().amount().signum() == 0
                ? Optional.of(Message.of("worth.caution.nothing"))
                : Optional.empty();
    }

    private void value(Optional<OfferContents> contents) {
        Optional<MarketPrices> market =
                contents.map(offer -> offer.document().offer().market()).filter(MarketPrices::hasAnyPrice);
        if (market.isEmpty()) {
            valuing.cancel();
            valued.set(List.of());
            return;
        }
        List<PricedOfferOptionContents> options = contents.orElseThrow().options();
        valuing.startWhenFree(
                Message.of("quote.pricing"),
                progress -> options.stream()
                        .map(option -> valued(option, market.get()))
                        .toList(),
                valued::set);
    }

    private static ValuedOption valued(PricedOfferOptionContents option, MarketPrices market) {
        try {
            return new ValuedOption(
                    option, Optional.of(OfferOptionEarnings.of(option.price(), market)), Optional.empty());
        } catch (RefusalException refused) {
            return new ValuedOption(
                    option, Optional.empty(), Optional.of(refused.refusal().message()));
        }
    }

    private static Optional<DayRange> daysOf(OfferContents offer) {
        return offer.options().stream()
                .flatMap(option -> option.price().period().stream())
                .reduce(DayRange::spanWith);
    }
}
