package pl.tariffworkbench.io.series;

/** How much time one row of a series covers. */
public enum SeriesStep {
    HOUR,
    DAY
}
