package pl.tariffworkbench.io.pdf;

/** A text in one style. */
record Passage(String text, TextStyle style) {}
