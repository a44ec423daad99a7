package pl.tariffworkbench.domain.formula.syntax;

/** A stretch of a formula's text, from {@code start} up to, but not including, {@code end}. Both count from 0. */
public record Span(int start, int end) {

    Span through(Span later) {
        return new Span(start, later.end);
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
