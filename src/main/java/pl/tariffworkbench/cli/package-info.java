/** The command line: a class for each command, over a shared {@code Session}. */
@NullMarked
package pl.tariffworkbench.cli;

import org.jspecify.annotations.NullMarked;
