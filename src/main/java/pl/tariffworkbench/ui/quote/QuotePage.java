package pl.tariffworkbench.ui.quote;

/** What the Quote screen shows: the wizard's steps, or one of the two pages that take its whole room. */
enum QuotePage {
    WIZARD,
    NEED,
    PDF
}
