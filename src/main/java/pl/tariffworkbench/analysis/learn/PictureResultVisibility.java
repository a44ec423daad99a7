package pl.tariffworkbench.analysis.learn;

/**
 * Which of a picture's results are shown, and which are highlighted.
 *
 * @param showsAll false while a presenter holds results back
 * @param given what the steps have given so far
 * @param highlighted what the step in view is about
 */
public record PictureResultVisibility(boolean showsAll, LessonResultSources given, LessonResultSources highlighted) {

    public static final PictureResultVisibility ALL =
            new PictureResultVisibility(true, LessonResultSources.NONE, LessonResultSources.NONE);

    /** A result that no step gives, such as a day with no charge, waits for all the others. */
    public boolean shows(LessonResultSources figure) {
        return showsAll || (!figure.isEmpty() && given.contains(figure));
    }

    public boolean highlights(LessonResultSources figure) {
        return highlighted.overlaps(figure);
    }
}
