/** Reads and writes case files. The format is described in {@code docs/formats.md}. */
@NullMarked
package pl.tariffworkbench.io.cases;

import org.jspecify.annotations.NullMarked;
