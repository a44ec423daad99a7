package pl.tariffworkbench.domain.value;

/** Something to say to the user, not yet put into a language. */
public sealed interface Phrase permits Message, BilingualText {}
