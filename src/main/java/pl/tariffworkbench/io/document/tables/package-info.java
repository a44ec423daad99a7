/** Finds tables, their captions and the page headers among the words and ruling lines of pages. */
@NullMarked
package pl.tariffworkbench.io.document.tables;

import org.jspecify.annotations.NullMarked;
