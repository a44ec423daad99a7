/** Takes the words, ruling lines and pictures of pages from a PDF. */
@NullMarked
package pl.tariffworkbench.io.document.pdf;

import org.jspecify.annotations.NullMarked;
