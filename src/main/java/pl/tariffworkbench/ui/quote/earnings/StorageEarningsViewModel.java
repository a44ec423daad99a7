package pl.tariffworkbench.ui.quote.earnings;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.offer.OfferOptionEarnings;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.MarketPrices;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.io.offer.GasPriceReader;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.OptionContents;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.TypedEntry;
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

    /** An option's worth, or why it has none. */
    record Valued(OptionContents option, Optional<OfferOptionEarnings> worth, Optional<Message> problem) {}

    private final Workbench workbench;
    private final OpenCase openCase;
    private final BackgroundOfferPricer priced;
    private final LatestJob valuing;
    private final TypedEntry<BigDecimal> summer;
    private final TypedEntry<BigDecimal> winter;
    private final TypedEntry<BigDecimal> injectionCost;
    private final TypedEntry<BigDecimal> withdrawalCost;
    private final GridViewModel grid;
    private final ObjectProperty<List<Valued>> valued = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Integer>> chosenPosition = new SimpleObjectProperty<>(Optional.empty());

    public StorageEarningsViewModel(Workbench workbench, ObservableValue<Boolean> inView) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.priced = new BackgroundOfferPricer(workbench, inView);
        this.valuing = new LatestJob(workbench.jobs());

        EntryFormat<BigDecimal> cost = CaseBoundEntryFactory.number(MarketPrices.COST);
        summer = entry("summer", EntryFormat.NUMBER, MarketPrices::summer, MarketPrices::withSummer);
        winter = entry("winter", EntryFormat.NUMBER, MarketPrices::winter, MarketPrices::withWinter);
        injectionCost = entry("injectionCost", cost, MarketPrices::injectionCost, MarketPrices::withInjectionCost);
        withdrawalCost = entry("withdrawalCost", cost, MarketPrices::withdrawalCost, MarketPrices::withWithdrawalCost);

        ObservableValue<GasPriceGridModel.Shown> shown = openCase.value()
                .flatMap(document -> priced.contents()
                        .map(contents -> new GasPriceGridModel.Shown(
                                document.offer().market(),
                                contents.flatMap(StorageEarningsViewModel::daysOf),
                                Optional.ofNullable(document.quote().euro()))));
        grid = new GridViewModel(
                new GasPriceGridModel(workbench.preferences().texts(), shown, this::setPrices),
                workbench.desktop().clipboard());
        openCase.replacements().subscribe(grid::cancel);
        priced.contents().subscribe(this::value);
    }

    /** Takes in a cell that is still open. */
    public void finishTyping() {
        grid.commit();
    }

    TypedEntry<BigDecimal> summer() {
        return summer;
    }

    TypedEntry<BigDecimal> winter() {
        return winter;
    }

    TypedEntry<BigDecimal> injectionCost() {
        return injectionCost;
    }

    TypedEntry<BigDecimal> withdrawalCost() {
        return withdrawalCost;
    }

    GridViewModel grid() {
        return grid;
    }

    /** Why there are no figures, if there are none. */
    ObservableValue<Optional<Message>> obstacle() {
        return openCase.value()
                .map(document -> BackgroundOfferPricer.obstacleIn(document)
                        .or(() -> document.offer().market().hasAnyPrice()
                                ? Optional.empty()
                                : Optional.of(Message.of("worth.begin"))));
    }

    ObservableValue<List<Valued>> valued() {
        return valued;
    }

    Optional<EuroRate> euro() {
        return Optional.ofNullable(openCase.get().quote().euro());
    }

    /** The option whose schedule is shown: the one that leaves most after its fee, until another is chosen. */
    ObservableValue<Optional<Valued>> chosen() {
        return valued.flatMap(all -> chosenPosition.map(position -> all.stream()
                .filter(one -> position.equals(Optional.of(one.option.position())))
                .findFirst()
                .or(() -> mostLeft(all))
                .or(() -> all.stream().findFirst())));
    }

    void choose(int position) {
        chosenPosition.set(Optional.of(position));
    }

    List<Message> cautions() {
        List<Message> cautions = new ArrayList<>();
        for (Valued one : valued.get()) {
            one.problem
                    .or(() -> one.worth.flatMap(StorageEarningsViewModel::cautionAbout))
                    .ifPresent(caution -> cautions.add(Message.of("offer.about", one.option.shortTitle(), caution)));
        }
        betterThanRecommended().ifPresent(cautions::add);
        return cautions;
    }

    /** The search weighs fees alone, so gas prices may well favour another option. */
    private Optional<Message> betterThanRecommended() {
        Optional<OfferOptionEarnings> recommended = valued.get().stream()
                .filter(one -> one.option.recommended())
                .findFirst()
                .flatMap(Valued::worth);
        return recommended.flatMap(usual -> mostLeft(valued.get())
                .flatMap(best -> best.worth
                        .map(worth -> worth.margin().minus(usual.margin()))
                        .filter(more -> more.signum() > 0)
                        .map(more -> Message.of("worth.caution.better", best.option.shortTitle(), more))));
    }

    private static Optional<Valued> mostLeft(List<Valued> all) {
        return all.stream()
                .filter(one -> one.worth.isPresent())
                .max(Comparator.comparing(one -> one.worth.orElseThrow().margin()));
    }

    void importPrices() {
        Optional<EuroRate> euro = euro();
        workbench
                .desktop()
                .files()
                .toOpen(PRICES)
                .ifPresent(file -> workbench
                        .jobs()
                        .start(
                                Message.of("shell.status.opening", String.valueOf(file.getFileName())),
                                progress -> GasPriceReader.read(file, euro, progress),
                                prices -> {
                                    setPrices(prices);
                                    workbench
                                            .jobs()
                                            .announce(Message.of(
                                                    "worth.import.done",
                                                    prices.size(),
                                                    prices.get(0).from(),
                                                    prices.get(prices.size() - 1)
                                                            .from()));
                                }));
    }

    void setPrices(List<MarketPrices.Price> prices) {
        openCase.edit(document -> document.withOffer(
                document.offer().withMarket(document.offer().market().withPrices(prices))));
    }

    private static Optional<Message> cautionAbout(OfferOptionEarnings worth) {
        LocalDate lastPrice = worth.value().prices().byDay().lastKey();
        if (lastPrice.isBefore(worth.value().days().to().withDayOfMonth(1))) {
            return Optional.of(Message.of("worth.caution.lastPrice", lastPrice));
        }
        return worth.value().amount().signum() == 0
                ? Optional.of(Message.of("worth.caution.nothing"))
                : Optional.empty();
    }

    private TypedEntry<BigDecimal> entry(
            String topic,
            EntryFormat<BigDecimal> format,
            Function<MarketPrices, @Nullable BigDecimal> read,
            BiFunction<MarketPrices, @Nullable BigDecimal, MarketPrices> write) {
        return new CaseBoundEntryFactory(workbench)
                .of(
                        topic,
                        format,
                        document -> read.apply(document.offer().market()),
                        (document, typed) -> document.withOffer(document.offer()
                                .withMarket(write.apply(document.offer().market(), typed.orElse(null)))));
    }

    private void value(Optional<OfferContents> contents) {
        Optional<MarketPrices> market =
                contents.map(offer -> offer.document().offer().market()).filter(MarketPrices::hasAnyPrice);
        if (market.isEmpty()) {
            valuing.cancel();
            valued.set(List.of());
            return;
        }
        List<OptionContents> options = contents.orElseThrow().options();
        valuing.startWhenFree(
                Message.of("quote.pricing"),
                progress -> options.stream()
                        .map(option -> valued(option, market.get()))
                        .toList(),
                valued::set);
    }

    private static Valued valued(OptionContents option, MarketPrices market) {
        try {
            return new Valued(option, Optional.of(OfferOptionEarnings.of(option.price(), market)), Optional.empty());
        } catch (RefusalException refused) {
            return new Valued(
                    option, Optional.empty(), Optional.of(refused.refusal().message()));
        }
    }

    private static Optional<DayRange> daysOf(OfferContents offer) {
        return DayRange.spanning(offer.options().stream()
                .flatMap(option -> option.price().period().stream())
                .flatMap(days -> Stream.of(days.from(), days.to()))
                .toList());
    }
}
