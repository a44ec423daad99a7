/** The command line: a class for each command, with a shared {@code CommandContext}. */
@NullMarked
package pl.tariffworkbench.cli;

import org.jspecify.annotations.NullMarked;
