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
import pl.tariffworkbench.analysis.cheapest.BookingAlternatives;
import pl.tariffworkbench.analysis.cheapest.BookingMix;
import pl.tariffworkbench.analysis.cheapest.BookingOrder;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.analysis.cheapest.PricedBooking;
import pl.tariffworkbench.analysis.cheapest.StorageRequest;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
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

        SegmentedChoice<StorageFeeComponent> kinds = new SegmentedChoice<>(
                kind -> "need-charted-" + kind.code(),
                kind -> texts.get("need.kind." + kind.code()),
                model.charted()::set);
        kinds.show(Capacities.KINDS, model.charted().get());
        kinds.getButtons().forEach(button -> button.getStyleClass().add(Styles.SMALL));
        ScrollPane bookings = styled(scrolling(list), "reading");
        bookings.setFocusTraversable(true);
        bookings.setAccessibleText(texts.get("need.bookings"));
        keepWidth(bookings, LIST_WIDTH);
        bookings.setPrefHeight(0);
        VBox charts = growing(new VBox(kinds, chart));
        charts.setAlignment(Pos.TOP_RIGHT);
        getChildren().addAll(bookings, charts);

        context.watch(model.chosen(), chosen -> show());
        context.watch(model.charted(), kind -> {
            kinds.show(Capacities.KINDS, kind);
            show();
        });
    }

    private void show() {
        model.results()
                .getValue()
                .ifPresent(results -> model.chosen().get().ifPresent(option -> show(option, results.found())));
    }

    private void show(BookingAlternatives.Option option, BookingAlternatives all) {
        BookingMix mix = option.mix();
        cautions.show(model.cautions().stream().map(texts::of).toList());
        list.getChildren().setAll(cautions);
        mix.bookings().forEach(booking -> list.getChildren().add(describe(booking)));
        remarks(option, all)
                .forEach(remark -> list.getChildren()
                        .add(CitingLabel.hint(remark)
                                .citing(Optional.of(all.request().version()), documents)));

        StorageRequest request = all.request();
        request.stockByDay(mix.booked())
                .filter(stock -> model.charted().get() == StorageFeeComponent.VOLUME)
                .ifPresentOrElse(
                        stock -> chart.showStock(mix.booked(), stock),
                        () -> chart.showNeed(
                                mix.booked(), request.need(), model.charted().get()));
    }

    /** What was searched, and "proven cheapest", are said of the best alone: of a dearer mix they would mislead. */
    private List<String> remarks(BookingAlternatives.Option option, BookingAlternatives all) {
        BookingMix mix = option.mix();
        StorageRequest request = all.request();
        List<Message> remarks = new ArrayList<>();
        request.supplyFilledBy(mix.booked())
                .ifPresent(supply ->
                        remarks.add(Message.of("need.fillBy", supply.latestStart(mix.booked(), request.calendar()))));
        mix.daysToMove(StorageFeeComponent.WITHDRAWAL)
                .ifPresent(days -> remarks.add(Message.of("need.daysToEmpty", Quantity.of(days, Unit.DAY))));
        mix.guarantee().ifPresent(guarantee -> remarks.add(Message.of("need.guarantee", guarantee.describe())));

        List<Notice> notices = new ArrayList<>();
        if (option.equals(all.best())) {
            remarks.add(mix.proof());
            remarks.addAll(all.searchNotes());
        }
        mix.bookings().forEach(booking -> notices.addAll(booking.outcome().notices()));
        return Stream.concat(
                        remarks.stream().map(texts::of),
                        notices.stream().distinct().map(notice -> texts.cited(notice.message(), notice.clause())))
                .toList();
    }

    private Node describe(PricedBooking booking) {
        BookingOrder order = booking.order();
        return styled(
                new VBox(
                        paragraph(
                                order.group().id() + " · "
                                        + texts.of(order.term().label()),
                                Styles.TEXT_SMALL,
                                Styles.TEXT_BOLD),
                        hint(texts.period(order.period())),
                        paragraph(texts.get("core.itself", order.contents()), Styles.TEXT_SMALL)),
                "need-booking");
    }
}
