package pl.tariffworkbench.domain.formula.syntax;

/** A stretch of a formula's text, from {@code start} up to, but not including, {@code end}. Both count from 0. */
public record TextSpan(int start, int end) {

    TextSpan through(TextSpan later) {
        return new TextSpan(start, later.end);
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
