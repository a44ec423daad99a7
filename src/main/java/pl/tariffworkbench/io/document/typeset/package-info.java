/** Lays out Word documents, workbooks and plain text on pages, so that they are shown and searched as a PDF is. */
@NullMarked
package pl.tariffworkbench.io.document.typeset;

import org.jspecify.annotations.NullMarked;
