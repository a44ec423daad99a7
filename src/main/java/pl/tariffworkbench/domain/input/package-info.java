/** A rule's inputs, described once. The case reader, the forms and the column headers all follow from these declarations. */
@NullMarked
package pl.tariffworkbench.domain.input;

import org.jspecify.annotations.NullMarked;
