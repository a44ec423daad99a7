/** The example with which each rule's form opens, and the made-up customers of each version. */
@NullMarked
package pl.tariffworkbench.io.examples;

import org.jspecify.annotations.NullMarked;
