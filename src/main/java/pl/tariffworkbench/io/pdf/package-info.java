/** An offer as a PDF, and the seller's details that head it. */
@NullMarked
package pl.tariffworkbench.io.pdf;

import org.jspecify.annotations.NullMarked;
