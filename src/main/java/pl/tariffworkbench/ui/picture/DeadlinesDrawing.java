package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.PLAIN;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.STRONG;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.TITLE;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;
import static pl.tariffworkbench.ui.picture.DrawingSurface.fill;
import static pl.tariffworkbench.ui.picture.DrawingSurface.on;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javafx.scene.shape.Circle;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.DeadlinesPicture;
import pl.tariffworkbench.analysis.learn.picture.DeadlinesPicture.Event;
import pl.tariffworkbench.analysis.learn.picture.DeadlinesPicture.Span;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.text.Texts;

/** Draws periods in lanes over a time axis. The events' labels are spread evenly under it, so that none overlap. */
record DeadlinesDrawing(DeadlinesPicture picture, DrawingSurface surface) implements PictureDrawing {
    private static final double LANE = 64;
    private static final double AXIS_Y = 160;
    private static final double LABELS_Y = 232;
    private static final int MOST_LABELS = 6;

    @Override
    public void draw() {
        List<Instant> moments = new ArrayList<>();
        picture.events().forEach(event -> moments.add(event.at()));
        picture.lanes().stream()
                .flatMap(List::stream)
                .map(Span::time)
                .forEach(time -> Collections.addAll(moments, time.start(), time.end()));
        HourRange whole = new HourRange(Collections.min(moments), Collections.max(moments));
        DrawingAxis axis = DrawingAxis.of(whole, 12, WIDTH - 12);
        List<Event> events = picture.events().stream()
                .sorted(Comparator.comparing(Event::at))
                .toList();

        events.forEach(event -> surface.line(axis.at(event.at()), LANE + 6, axis.at(event.at()), AXIS_Y, "guide"));
        for (int lane = 0; lane < picture.lanes().size(); lane++) {
            double top = 6 + lane * (LANE + 6);
            for (Span span : picture.lanes().get(lane)) {
                double width = axis.length(span.time());
                String label = surface.texts().of(span.label());
                surface.box(axis.at(span.time().start()), top, width - 2, LANE, fill(span.colour()));
                surface.centred(label, axis.middle(span.time()), top + LANE / 2, width - 6, STRONG, on(span.colour()));
            }
        }
        surface.line(0, AXIS_Y, WIDTH, AXIS_Y, "rule");

        List<Event> named = events.subList(Math.max(0, events.size() - MOST_LABELS), events.size());
        double room = WIDTH / Math.max(1, named.size());
        for (int i = 0; i < named.size(); i++) {
            label(named.get(i), axis, (i + 0.5) * room, room - 8);
        }
        for (Event event : events) {
            ColourRole colour =
                    event.result().isEmpty() ? event.colour() : surface.revealed(event.colour(), event.keys());
            String styleClass = colour == ColourRole.QUIET ? "fill-faint" : fill(colour);
            surface.add(new Circle(axis.at(event.at()), AXIS_Y, 9), styleClass, "outlined");
        }
    }

    private void label(Event event, DrawingAxis axis, double x, double room) {
        Texts texts = surface.texts();
        surface.line(axis.at(event.at()), AXIS_Y, x, LABELS_Y - 16, "rule");
        surface.centred(texts.of(event.label()), x, LABELS_Y, room, PLAIN);
        List<String> below = new ArrayList<>();
        event.given().ifPresent(given -> below.add(texts.of(given)));
        event.result().ifPresent(result -> below.add(surface.revealed(texts.of(result), event.keys())));
        for (int i = 0; i < below.size(); i++) {
            boolean last = i == below.size() - 1;
            String highlight = surface.highlight(last ? event.keys() : LessonResultKeys.NONE);
            surface.centred(below.get(i), x, LABELS_Y + 30 * (i + 1), room, last ? TITLE : PLAIN, highlight);
        }
    }
}
