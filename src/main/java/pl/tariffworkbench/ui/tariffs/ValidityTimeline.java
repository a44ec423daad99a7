package pl.tariffworkbench.ui.tariffs;

import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import pl.tariffworkbench.domain.tariff.Validity;

/** Draws the library's timeline: an axis of whole years that covers all versions and today, and a bar per version. */
final class ValidityTimeline {

    private static final double HEIGHT = 22;
    private static final double BAR = 10;
    private static final double YEAR_LABEL = 36;

    private final Year first;
    private final Year last;
    private final LocalDate today;

    ValidityTimeline(List<TariffLibraryEntry> entries, LocalDate today) {
        this.today = today;
        List<Year> years = Stream.concat(
                        Stream.of(today),
                        entries.stream()
                                .map(entry -> entry.version().validity())
                                .flatMap(dates ->
                                        Stream.concat(Stream.ofNullable(dates.from()), Stream.ofNullable(dates.to()))))
                .map(Year::from)
                .toList();
        first = Collections.min(years);
        last = Collections.max(years);
    }

    /** The axis, with as many year labels as fit. */
    Region axis() {
        Pane axis = track();
        axis.widthProperty().subscribe(width -> {
            int years = last.getValue() - first.getValue() + 1;
            int step = (int) Math.ceil(years * YEAR_LABEL / Math.max(YEAR_LABEL, width.doubleValue()));
            axis.getChildren().clear();
            for (Year year = first; !year.isAfter(last); year = year.plusYears(step)) {
                Label label = label(year.toString(), "year");
                label.relocate(fractionAt(year.atDay(1)) * width.doubleValue(), 4);
                axis.getChildren().add(label);
            }
        });
        return axis;
    }

    Region bar(TariffLibraryEntry entry, Validity dates, String description) {
        Pane track = styled(track(), "validity-track");
        track.setAccessibleText(description);
        if (dates.from() != null) {
            double end = dates.to() == null ? 1 : fractionAt(dates.to().plusDays(1));
            String source = entry.source().code();
            addMark(track, fractionAt(dates.from()), end, BAR, "validity-bar", source);
        }
        addMark(track, fractionAt(today), fractionAt(today), HEIGHT, "today");
        return track;
    }

    private static void addMark(Pane track, double start, double end, double height, String... styleClasses) {
        Region mark = styled(new Region(), styleClasses);
        mark.setManaged(false);
        track.widthProperty()
                .subscribe(width -> mark.resizeRelocate(
                        start * width.doubleValue(),
                        (HEIGHT - height) / 2,
                        Math.max(2, (end - start) * width.doubleValue()),
                        height));
        track.getChildren().add(mark);
    }

    private static Pane track() {
        Pane track = new Pane();
        track.setMinSize(0, HEIGHT);
        track.setPrefSize(0, HEIGHT);
        track.setMaxHeight(HEIGHT);
        return track;
    }

    private double fractionAt(LocalDate day) {
        return (double) ChronoUnit.DAYS.between(first.atDay(1), day)
                / ChronoUnit.DAYS.between(first.atDay(1), last.plusYears(1).atDay(1));
    }
}
