/** The example with which each rule's form opens. */
@NullMarked
package pl.tariffworkbench.io.examples;

import org.jspecify.annotations.NullMarked;
