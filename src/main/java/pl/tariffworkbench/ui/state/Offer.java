package pl.tariffworkbench.ui.state;

import pl.tariffworkbench.domain.value.Phrase;

/**
 * One answer to a question.
 *
 * @param explanation a line on what it means or, if it is unavailable, on why
 */
public record Offer<T>(T value, Phrase title, Phrase explanation, boolean available, boolean chosen) {}
