package pl.tariffworkbench.io.cells;

/** The former name of {@link ImportAnswers}. */
public final class AmbiguousCellAnswers {

    public static final ImportAnswers UNKNOWN = ImportAnswers.NONE;

    private AmbiguousCellAnswers() {}
}
