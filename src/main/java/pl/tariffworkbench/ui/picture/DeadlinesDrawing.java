package pl.tariffworkbench.ui.picture;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.shape.Circle;
import pl.tariffworkbench.analysis.learn.RevealableResults;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.DeadlinesPicture;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** Periods in lanes over an axis. The events' labels are spread evenly under it, so that none hides another. */
final class DeadlinesDrawing {
    private static final double LANE = 64;
    private static final double AXIS_Y = 160;
    private static final double LABELS_Y = 232;
    private static final int MOST_LABELS = 6;

    private DeadlinesDrawing() {}

    static void draw(DeadlinesPicture schedule, DrawingSurface surface) {
        List<Instant> moments = Stream.concat(
                        schedule.spans().stream()
                                .flatMap(span -> Stream.of(
                                        span.time().start(), span.time().end())),
                        schedule.events().stream().map(DeadlinesPicture.Event::at))
                .toList();
        DrawingAxis axis = DrawingAxis.of(
                new HourRange(Collections.min(moments), Collections.max(moments)), 12, DrawingSurface.WIDTH - 12);
        List<DeadlinesPicture.Event> events = schedule.events().stream()
                .sorted(Comparator.comparing(DeadlinesPicture.Event::at))
                .toList();

        events.forEach(event -> surface.line(axis.at(event.at()), LANE + 6, axis.at(event.at()), AXIS_Y, "guide"));
        for (DeadlinesPicture.Span span : schedule.spans()) {
            double top = 6 + span.lane() * (LANE + 6);
            double width = axis.length(span.time());
            surface.box(axis.at(span.time().start()), top, width - 2, LANE, DrawingSurface.fill(span.tone()));
            surface.centred(
                    surface.texts().of(span.label()),
                    axis.middle(span.time()),
                    top + LANE / 2,
                    width - 6,
                    Lettering.STRONG,
                    DrawingSurface.on(span.tone()));
        }
        surface.line(0, AXIS_Y, DrawingSurface.WIDTH, AXIS_Y, "rule");

        List<DeadlinesPicture.Event> named = events.subList(Math.max(0, events.size() - MOST_LABELS), events.size());
        double room = DrawingSurface.WIDTH / Math.max(1, named.size());
        for (int i = 0; i < named.size(); i++) {
            label(named.get(i), axis, (i + 0.5) * room, room - 8, surface);
        }
        for (DeadlinesPicture.Event event : events) {
            ColourRole tone =
                    surface.isRevealed(event.sources()) || event.result().isEmpty() ? event.tone() : ColourRole.QUIET;
            surface.add(
                    new Circle(axis.at(event.at()), AXIS_Y, 9),
                    tone == ColourRole.QUIET ? "fill-faint" : DrawingSurface.fill(tone),
                    "outlined");
        }
    }

    private static void label(
            DeadlinesPicture.Event event, DrawingAxis axis, double x, double room, DrawingSurface surface) {
        Texts texts = surface.texts();
        surface.line(axis.at(event.at()), AXIS_Y, x, LABELS_Y - 16, "rule");
        surface.centred(texts.of(event.label()), x, LABELS_Y, room, Lettering.PLAIN);
        List<String> below = Stream.concat(
                        event.given().map(texts::of).stream(),
                        event.result().map(texts::of).map(result -> surface.revealed(result, event.sources())).stream())
                .toList();
        for (int i = 0; i < below.size(); i++) {
            boolean last = i == below.size() - 1;
            surface.centred(
                    below.get(i),
                    x,
                    LABELS_Y + 30 * (i + 1),
                    room,
                    last ? Lettering.TITLE : Lettering.PLAIN,
                    surface.highlight(last ? event.sources() : RevealableResults.NONE));
        }
    }
}
