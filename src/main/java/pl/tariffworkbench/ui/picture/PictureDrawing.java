package pl.tariffworkbench.ui.picture;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.BiFunction;
import pl.tariffworkbench.analysis.learn.picture.AllocationTablePicture;
import pl.tariffworkbench.analysis.learn.picture.BarChartPicture;
import pl.tariffworkbench.analysis.learn.picture.CalendarPicture;
import pl.tariffworkbench.analysis.learn.picture.ColumnChartPicture;
import pl.tariffworkbench.analysis.learn.picture.DeadlinesPicture;
import pl.tariffworkbench.analysis.learn.picture.EntryAllocationPicture;
import pl.tariffworkbench.analysis.learn.picture.HourlyNominationsPicture;
import pl.tariffworkbench.analysis.learn.picture.ItemPeriodTimelinePicture;
import pl.tariffworkbench.analysis.learn.picture.LimitBandsPicture;
import pl.tariffworkbench.analysis.learn.picture.MonthlyThresholdPicture;
import pl.tariffworkbench.analysis.learn.picture.NominationTolerancePicture;
import pl.tariffworkbench.analysis.learn.picture.OverrunPicture;
import pl.tariffworkbench.analysis.learn.picture.Picture;

/** Draws one kind of picture on a surface. */
interface PictureDrawing {

    /** The drawing for each class of picture. A test checks that none is missing. */
    Map<Class<?>, BiFunction<Picture, DrawingSurface, PictureDrawing>> BY_PICTURE = Map.ofEntries(
            entry(AllocationTablePicture.class, AllocationTableDrawing::new),
            entry(BarChartPicture.class, BarChartDrawing::new),
            entry(CalendarPicture.class, CalendarDrawing::new),
            entry(ColumnChartPicture.class, ColumnChartDrawing::new),
            entry(DeadlinesPicture.class, DeadlinesDrawing::new),
            entry(EntryAllocationPicture.class, EntryAllocationDrawing::new),
            entry(ItemPeriodTimelinePicture.class, ItemPeriodTimelineDrawing::new),
            entry(HourlyNominationsPicture.class, HourlyNominationsDrawing::new),
            entry(LimitBandsPicture.class, LimitBandsDrawing::new),
            entry(MonthlyThresholdPicture.class, MonthlyThresholdDrawing::new),
            entry(NominationTolerancePicture.class, NominationToleranceDrawing::new),
            entry(OverrunPicture.class, OverrunDrawing::new));

    void draw();

    static PictureDrawing of(Picture picture, DrawingSurface surface) {
        return requireNonNull(BY_PICTURE.get(picture.getClass())).apply(picture, surface);
    }

    private static <P extends Picture> Map.Entry<Class<?>, BiFunction<Picture, DrawingSurface, PictureDrawing>> entry(
            Class<P> type, BiFunction<P, DrawingSurface, PictureDrawing> drawing) {
        return Map.entry(type, (picture, surface) -> drawing.apply(type.cast(picture), surface));
    }
}
