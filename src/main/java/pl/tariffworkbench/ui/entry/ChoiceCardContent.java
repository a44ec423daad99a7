package pl.tariffworkbench.ui.entry;

import pl.tariffworkbench.domain.value.Phrase;

/**
 * What one selectable card shows and stands for.
 *
 * @param explanation a line on what it means or, if it is unavailable, on why
 */
public record ChoiceCardContent<T>(T value, Phrase title, Phrase explanation, boolean available, boolean chosen) {}
