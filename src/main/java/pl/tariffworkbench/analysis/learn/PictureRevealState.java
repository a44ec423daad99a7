package pl.tariffworkbench.analysis.learn;

/**
 * Which of a picture's results are shown, and which are highlighted.
 *
 * @param showsAll false while a presenter holds results back
 * @param given the keys of the results that have been revealed so far
 * @param highlighted the keys of the current step's results
 */
public record PictureRevealState(boolean showsAll, LessonResultKeys given, LessonResultKeys highlighted) {

    public static final PictureRevealState ALL =
            new PictureRevealState(true, LessonResultKeys.NONE, LessonResultKeys.NONE);

    /** A result that no step gives, such as a day with no charge, is shown only when all results are. */
    public boolean shows(LessonResultKeys keys) {
        return showsAll || (!keys.isEmpty() && given.contains(keys));
    }

    public boolean highlights(LessonResultKeys keys) {
        return highlighted.overlaps(keys);
    }
}
