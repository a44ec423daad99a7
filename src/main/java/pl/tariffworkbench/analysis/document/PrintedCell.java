package pl.tariffworkbench.analysis.document;

/** A cell of a printed table. Its text has no footnote marks or line breaks. */
public record PrintedCell(String text, PageRegion place) {}
