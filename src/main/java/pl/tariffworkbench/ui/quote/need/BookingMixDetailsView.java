package pl.tariffworkbench.ui.quote.need;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.cheapest.BookingMix;
import pl.tariffworkbench.analysis.cheapest.BookingOrder;
import pl.tariffworkbench.analysis.cheapest.CapacityProfile;
import pl.tariffworkbench.analysis.cheapest.CheapestMixAndAlternatives;
import pl.tariffworkbench.analysis.cheapest.CheapestMixAndAlternatives.Option;
import pl.tariffworkbench.analysis.cheapest.PricedBooking;
import pl.tariffworkbench.analysis.cheapest.StorageCapacities;
import pl.tariffworkbench.analysis.cheapest.StorageRequest;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.CitingLabel;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.quote.shared.CapacityChart;
import pl.tariffworkbench.ui.quote.shared.SellerCautionsView;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The chosen mix: its bookings and remarks beside its chart. */
final class BookingMixDetailsView extends HBox {
    private static final int LIST_WIDTH = 280;

    private final NeedSearchViewModel model;
    private final Texts texts;
    private final DocumentLinks documents;
    private final VBox list = withId("need-bookings", new VBox(GAP / 2.0));
    private final SellerCautionsView cautions = new SellerCautionsView("need-caution");
    private final CapacityChart chart;

    BookingMixDetailsView(NeedSearchViewModel model, ViewContext context) {
        super(GAP);
        this.model = model;
        this.texts = context.texts();
        this.documents = context.documents();
        this.chart = growing(new CapacityChart("need-chart", context));

        SegmentedChoice<StorageFeeComponent> kinds = SegmentedChoice.of(
                "need-charted-",
                StorageCapacities.KINDS,
                kind -> Message.of("need.kind." + kind.code()),
                model.charted(),
                context);
        kinds.getButtons().forEach(button -> button.getStyleClass().add(Styles.SMALL));
        ScrollPane bookings = styled(scrolling(list), "reading");
        bookings.setFocusTraversable(true);
        bookings.setAccessibleText(texts.get("need.bookings"));
        keepWidth(bookings, LIST_WIDTH);
        bookings.setPrefHeight(0);
        VBox charts = growing(new VBox(kinds, chart));
        charts.setAlignment(Pos.TOP_RIGHT);
        getChildren().addAll(bookings, charts);

        context.watchAll(List.of(model.chosen(), model.charted()), this::show);
    }

    private void show() {
        Optional<CheapestMixAndAlternatives> found = model.results().getValue().map(NeedSearchResults::found);
        found.ifPresent(all -> model.chosen().get().ifPresent(option -> show(option, all)));
    }

    private void show(Option option, CheapestMixAndAlternatives all) {
        BookingMix mix = option.mix();
        cautions.show(model.cautions().stream().map(texts::of).toList());
        list.getChildren().setAll(cautions);
        mix.bookings().forEach(booking -> list.getChildren().add(describe(booking)));
        StorageRequest request = all.request();
        for (String remark : remarks(option, all)) {
            list.getChildren().add(CitingLabel.hint(remark).citing(Optional.of(request.version()), documents));
        }

        CapacityProfile booked = mix.booked();
        StorageFeeComponent charted = model.charted().get();
        request.stockByDay(booked)
                .filter(stock -> charted == StorageFeeComponent.VOLUME)
                .ifPresentOrElse(
                        stock -> chart.showStock(booked, stock), () -> chart.showNeed(booked, request.need(), charted));
    }

    /**
     * The remarks on a mix. Only the cheapest gets the search notes and the proof, which would mislead beside a dearer
     * one.
     */
    private List<String> remarks(Option option, CheapestMixAndAlternatives all) {
        BookingMix mix = option.mix();
        StorageRequest request = all.request();
        List<Message> remarks = new ArrayList<>();
        request.latestStartOfFilling(mix.booked()).ifPresent(day -> remarks.add(Message.of("need.fillBy", day)));
        mix.daysToMove(StorageFeeComponent.WITHDRAWAL)
                .ifPresent(days -> remarks.add(Message.of("need.daysToEmpty", Quantity.of(days, Unit.DAY))));
        mix.guarantee().ifPresent(guarantee -> remarks.add(Message.of("need.guarantee", guarantee.describe())));

        if (option.equals(all.best())) {
            remarks.add(mix.proof());
            remarks.addAll(all.searchNotes());
        }
        Stream<String> notices = mix.bookings().stream()
                .flatMap(booking -> booking.outcome().notices().stream())
                .distinct()
                .map(notice -> texts.cited(notice.message(), notice.clause()));
        return Stream.concat(remarks.stream().map(texts::of), notices).toList();
    }

    private Node describe(PricedBooking booking) {
        BookingOrder order = booking.order();
        String title = order.group().id() + " · " + texts.of(order.term().label());
        VBox lines = new VBox(
                paragraph(title, Styles.TEXT_SMALL, Styles.TEXT_BOLD),
                hint(texts.period(order.period())),
                paragraph(texts.get("core.itself", order.contents()), Styles.TEXT_SMALL));
        return styled(lines, "need-booking");
    }
}
