package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.FAINT;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.PLAIN;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.SMALL;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.shape.Polyline;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.HourlyNominationsPicture;
import pl.tariffworkbench.analysis.learn.picture.HourlyNominationsPicture.Series;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.network.NominationStatus;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.text.Texts;

/**
 * Draws the profile in force as columns, the other submissions as stepped lines, and the limits as horizontal lines.
 */
final class HourlyNominationsDrawing implements PictureDrawing {
    private static final double LEFT = 76;
    private static final double RIGHT = WIDTH - 4;
    private static final double FLOOR = 290;
    private static final double LEGEND_ROW = 24;
    private static final int LEGEND_COLUMNS = 2;
    private static final int MOST_PROFILES = 6;

    /** The least distance between two numbers on the axis. */
    private static final double LABEL_HEIGHT = 20;

    private final HourlyNominationsPicture picture;
    private final DrawingSurface surface;
    private final Texts texts;
    private final List<Series> profiles;
    private final double slot;
    private final DrawingAxis axis;
    private final List<Double> labelled = new ArrayList<>();

    HourlyNominationsDrawing(HourlyNominationsPicture picture, DrawingSurface surface) {
        this.picture = picture;
        this.surface = surface;
        this.texts = surface.texts();
        this.profiles = profilesToDraw(picture.series());
        this.slot = (RIGHT - LEFT) / picture.hours().size();

        Stream<Rational> levels = Stream.concat(
                profiles.stream().flatMap(profile -> hoursOf(profile).stream()),
                picture.limits().stream().map(Input::value));
        int entries = profiles.size() + (profiles.size() < picture.series().size() ? 1 : 0);
        double legendHeight = LEGEND_ROW * Math.ceil(entries / (double) LEGEND_COLUMNS);
        this.axis = DrawingAxis.upTo(levels, FLOOR, legendHeight + 28);
    }

    @Override
    public void draw() {
        profiles.stream().filter(this::isInColumns).forEach(this::drawColumns);
        picture.limits().forEach(this::drawLimit);
        profiles.stream().filter(profile -> !isInColumns(profile)).forEach(this::drawSteps);

        surface.line(LEFT, FLOOR, RIGHT, FLOOR, "rule");
        labelLevel(Rational.ZERO);
        profiles.stream()
                .flatMap(profile -> hoursOf(profile).stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .forEach(this::labelLevel);
        surface.right(texts.get("picture.hours.hour"), LEFT - 8, FLOOR + 18, LEFT - 8, SMALL, FAINT);
        for (int hour = 0; hour < picture.hours().size(); hour++) {
            String label = "%02d".formatted(picture.hours().get(hour).getHour());
            surface.centred(label, LEFT + (hour + 0.5) * slot, FLOOR + 18, slot, SMALL);
        }
        drawLegend();
    }

    /** If there are too many, prefers the profile in force and then the rejected ones. The order is kept. */
    private static List<Series> profilesToDraw(List<Series> all) {
        List<Series> kept = all.stream()
                .sorted(Comparator.comparing((Series profile) -> !profile.stands())
                        .thenComparing(profile -> profile.status() != NominationStatus.REJECTED))
                .limit(all.size() > MOST_PROFILES ? MOST_PROFILES - 1 : MOST_PROFILES)
                .toList();
        return all.stream().filter(kept::contains).toList();
    }

    private boolean isInColumns(Series profile) {
        return profile.stands() && surface.isRevealed(profile.keys());
    }

    /** A profile's values, cut to the day's hours and to zero: a rejected one may have too many, or a negative one. */
    private List<Rational> hoursOf(Series profile) {
        return profile.values().stream()
                .limit(picture.hours().size())
                .map(value -> value.max(Rational.ZERO))
                .toList();
    }

    private void drawColumns(Series profile) {
        List<Rational> values = hoursOf(profile);
        for (int hour = 0; hour < values.size(); hour++) {
            double top = axis.at(values.get(hour));
            surface.box(LEFT + hour * slot + 2, top, slot - 4, FLOOR - top, "fill-corridor");
        }
    }

    private void drawSteps(Series profile) {
        Polyline steps = new Polyline();
        List<Rational> values = hoursOf(profile);
        for (int hour = 0; hour < values.size(); hour++) {
            double y = axis.at(values.get(hour));
            steps.getPoints().addAll(LEFT + hour * slot, y, LEFT + (hour + 1) * slot, y);
        }
        surface.add(steps, strokeOf(profile));
    }

    private void drawLimit(Input limit) {
        double y = axis.at(limit.value());
        String label = texts.get("controls.headline", limit.meaning(), limit.quantity());
        double room = (RIGHT - LEFT) / 2;
        surface.line(LEFT, y, RIGHT, y, "guide");
        // Two limits may be close, so their names stand at opposite ends.
        if (picture.limits().indexOf(limit) == 0) {
            surface.right(label, RIGHT, y - 12, room, SMALL, FAINT);
        } else {
            surface.left(label, LEFT, y - 12, room, SMALL, FAINT);
        }
    }

    /** Labels a value on the axis, unless it would overlap an earlier label. */
    private void labelLevel(Rational level) {
        double y = axis.at(level);
        if (labelled.stream().allMatch(taken -> Math.abs(taken - y) >= LABEL_HEIGHT)) {
            labelled.add(y);
            surface.right(texts.numbers().of(level), LEFT - 8, y, LEFT - 8, SMALL);
        }
    }

    private void drawLegend() {
        double width = WIDTH / LEGEND_COLUMNS;
        for (int i = 0; i <= profiles.size(); i++) {
            double x = i % LEGEND_COLUMNS * width;
            double y = 10 + LEGEND_ROW * Math.floorDiv(i, LEGEND_COLUMNS);
            if (i < profiles.size()) {
                drawLegendEntry(profiles.get(i), x, y, width);
            } else if (picture.series().size() > i) {
                surface.left(texts.get("learn.step.more", picture.series().size() - i), x, y, width, SMALL, FAINT);
            }
        }
    }

    private void drawLegendEntry(Series profile, double x, double y, double width) {
        if (isInColumns(profile)) {
            surface.box(x, y - 8, 36, 16, "fill-corridor");
        } else {
            surface.line(x, y, x + 36, y, strokeOf(profile));
        }
        Phrase decision = profile.status().label();
        String status = profile.stands() ? texts.get("picture.hours.stands", decision) : texts.of(decision);
        String label = texts.get("controls.headline", profile.label(), surface.revealed(status, profile.keys()));
        surface.left(label, x + 46, y, width - 54, PLAIN, surface.highlight(profile.keys()));
    }

    /** The style classes of a line. The colour shows the status, and the dashes tell one submission from another. */
    private String[] strokeOf(Series profile) {
        ColourRole colour = surface.revealed(profile.colour(), profile.keys());
        return new String[] {"profile", "stroke-" + colour.code(), "dashes-" + profiles.indexOf(profile)};
    }
}
