package pl.tariffworkbench.domain.value;

/** A text for the user that can be shown in either language. */
public sealed interface Phrase permits Message, BilingualText {}
