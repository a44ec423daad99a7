package pl.tariffworkbench.ui.quote.need;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.cheapest.Alternatives;
import pl.tariffworkbench.analysis.cheapest.BookingMix;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.analysis.cheapest.PricedBooking;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The chosen option: its bookings and notices beside its chart. */
final class OptionDetails extends HBox {
    private static final int LIST_WIDTH = 330;

    private final NeedViewModel model;
    private final Texts texts;
    private final VBox list = Nodes.withId("need-bookings", new VBox(Nodes.GAP / 2.0));
    private final CapacityChart chart;

    OptionDetails(NeedViewModel model, ViewContext context) {
        super(Nodes.GAP);
        this.model = model;
        this.texts = context.texts();
        this.chart = Nodes.growing(new CapacityChart(context));
        chart.setMinSize(0, 0);
        chart.setPrefSize(0, 0);

        Segments<Component> kinds = new Segments<>(
                "need-charted-",
                Capacities.KINDS,
                kind -> texts.get("need.kind." + kind.code()),
                model.charted(),
                context);
        kinds.getChildren().forEach(button -> button.getStyleClass().add(Styles.SMALL));
        kinds.setAlignment(Pos.CENTER_RIGHT);
        ScrollPane bookings = Nodes.styled(Nodes.scrolling(list), "reading");
        bookings.setFocusTraversable(true);
        bookings.setAccessibleText(texts.get("need.bookings"));
        Nodes.keepWidth(bookings, LIST_WIDTH);
        bookings.setPrefHeight(0);
        getChildren().addAll(bookings, Nodes.growing(new VBox(kinds, chart)));

        context.watch(model.chosen(), chosen -> show());
        context.watch(model.charted(), kind -> show());
    }

    private void show() {
        model.found()
                .getValue()
                .ifPresent(all -> model.chosen().get().ifPresent(option -> {
                    BookingMix mix = option.mix();
                    list.getChildren().setAll(Nodes.subheading(texts.of(option.title())));
                    mix.bookings().forEach(booking -> list.getChildren().add(describe(booking)));
                    remarks(option, all).forEach(remark -> list.getChildren().add(Nodes.hint(remark)));
                    chart.show(
                            mix.booked(), all.request().need(), model.charted().get());
                }));
    }

    /** What was searched, and "proven cheapest", are said of the best alone: of a dearer option they would mislead. */
    private Stream<String> remarks(Alternatives.Option option, Alternatives all) {
        BookingMix mix = option.mix();
        boolean best = option.equals(all.best());
        List<Notice> notices = new ArrayList<>(best ? all.notices() : List.of());
        mix.bookings().forEach(booking -> notices.addAll(booking.outcome().notices()));
        return Stream.concat(
                best ? Stream.of(texts.of(mix.proof())) : Stream.empty(),
                notices.stream().distinct().map(notice -> texts.cited(notice.message(), notice.clause())));
    }

    private Node describe(BookingMix.Booking booking) {
        PricedBooking order = booking.order();
        return Nodes.styled(
                new VBox(
                        Nodes.row(
                                Nodes.paragraph(order.group().id(), Styles.TEXT_SMALL, Styles.TEXT_BOLD),
                                Nodes.spacer(),
                                Nodes.label(texts.money(booking.net()), Styles.TEXT_SMALL, Styles.TEXT_BOLD)),
                        Nodes.hint(texts.of(order.term().label()) + " · " + texts.period(order.period())),
                        Nodes.paragraph(texts.get("core.itself", order.contents()), Styles.TEXT_SMALL)),
                "need-booking");
    }
}
