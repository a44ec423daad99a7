package pl.tariffworkbench.analysis.learn;

/**
 * Which of a picture's results are shown, and which are highlighted.
 *
 * @param showsAll false while a presenter holds results back
 * @param given what the steps have given so far
 * @param highlighted what the step in view is about
 */
public record FigureVisibility(boolean showsAll, ResultSources given, ResultSources highlighted) {

    public static final FigureVisibility ALL = new FigureVisibility(true, ResultSources.NONE, ResultSources.NONE);

    /** A result that no step gives, such as a day with no charge, waits for all the others. */
    public boolean shows(ResultSources figure) {
        return showsAll || (!figure.isEmpty() && given.contains(figure));
    }

    public boolean highlights(ResultSources figure) {
        return highlighted.overlaps(figure);
    }
}
