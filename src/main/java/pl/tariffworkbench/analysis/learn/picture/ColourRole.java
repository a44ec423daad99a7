package pl.tariffworkbench.analysis.learn.picture;

import pl.tariffworkbench.domain.value.Coded;

/** The part that a shape plays, which decides its colour. */
public enum ColourRole implements Coded {
    MAIN,
    SECOND,
    GOOD,
    BAD,
    QUIET
}
