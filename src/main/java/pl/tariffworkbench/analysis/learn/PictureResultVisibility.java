package pl.tariffworkbench.analysis.learn;

/**
 * Which of a picture's results are shown, and which are highlighted.
 *
 * @param showsAll false while a presenter holds results back
 * @param given what the steps have given so far
 * @param highlighted what the step in view is about
 */
public record PictureResultVisibility(boolean showsAll, RevealableResults given, RevealableResults highlighted) {

    public static final PictureResultVisibility ALL =
            new PictureResultVisibility(true, RevealableResults.NONE, RevealableResults.NONE);

    /** A result that no step gives, such as a day with no charge, waits for all the others. */
    public boolean shows(RevealableResults figure) {
        return showsAll || (!figure.isEmpty() && given.contains(figure));
    }

    public boolean highlights(RevealableResults figure) {
        return highlighted.overlaps(figure);
    }
}
