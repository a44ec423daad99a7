package pl.tariffworkbench.io.pdf;

/** A text in one style. */
record StyledText(String text, PdfTextStyle style) {}
