package pl.tariffworkbench.ui.learn.picture;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.shape.Circle;
import pl.tariffworkbench.analysis.learn.picture.Schedule;
import pl.tariffworkbench.analysis.learn.picture.Tone;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.learn.picture.Sketch.Lettering;

/** Periods in lanes over an axis. The events' labels are spread evenly under it, so that none hides another. */
final class ScheduleDrawing {
    private static final double LANE = 64;
    private static final double AXIS_Y = 160;
    private static final double LABELS_Y = 232;
    private static final int MOST_LABELS = 6;

    private ScheduleDrawing() {}

    static void draw(Schedule schedule, Sketch sketch) {
        List<Instant> moments = Stream.concat(
                        schedule.spans().stream()
                                .flatMap(span -> Stream.of(
                                        span.time().start(), span.time().end())),
                        schedule.events().stream().map(Schedule.Event::at))
                .toList();
        Axis axis = Axis.of(new HourRange(Collections.min(moments), Collections.max(moments)), 12, Sketch.WIDTH - 12);
        List<Schedule.Event> events = schedule.events().stream()
                .sorted(Comparator.comparing(Schedule.Event::at))
                .toList();

        events.forEach(event -> sketch.line(axis.at(event.at()), LANE + 6, axis.at(event.at()), AXIS_Y, "guide"));
        for (Schedule.Span span : schedule.spans()) {
            double top = 6 + span.lane() * (LANE + 6);
            double width = axis.length(span.time());
            sketch.box(axis.at(span.time().start()), top, width - 2, LANE, Sketch.fill(span.tone()));
            sketch.centred(
                    sketch.texts().of(span.label()),
                    axis.middle(span.time()),
                    top + LANE / 2,
                    width - 6,
                    Lettering.STRONG,
                    Sketch.on(span.tone()));
        }
        sketch.line(0, AXIS_Y, Sketch.WIDTH, AXIS_Y, "rule");

        List<Schedule.Event> named = events.subList(Math.max(0, events.size() - MOST_LABELS), events.size());
        double room = Sketch.WIDTH / Math.max(1, named.size());
        for (int i = 0; i < named.size(); i++) {
            label(named.get(i), axis, (i + 0.5) * room, room - 8, sketch);
        }
        for (Schedule.Event event : events) {
            Tone tone = sketch.resultsShown() ? event.tone() : Tone.QUIET;
            sketch.add(
                    new Circle(axis.at(event.at()), AXIS_Y, 9),
                    tone == Tone.QUIET ? "fill-faint" : Sketch.fill(tone),
                    "outlined");
        }
    }

    private static void label(Schedule.Event event, Axis axis, double x, double room, Sketch sketch) {
        Texts texts = sketch.texts();
        sketch.line(axis.at(event.at()), AXIS_Y, x, LABELS_Y - 16, "rule");
        sketch.centred(texts.of(event.label()), x, LABELS_Y, room, Lettering.PLAIN);
        List<String> below = Stream.concat(
                        event.given().map(texts::of).stream(),
                        event.result().map(texts::of).map(sketch::secret).stream())
                .toList();
        for (int i = 0; i < below.size(); i++) {
            sketch.centred(
                    below.get(i),
                    x,
                    LABELS_Y + 30 * (i + 1),
                    room,
                    i == below.size() - 1 ? Lettering.TITLE : Lettering.PLAIN);
        }
    }
}
