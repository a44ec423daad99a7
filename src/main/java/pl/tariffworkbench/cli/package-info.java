/** The command line. */
@NullMarked
package pl.tariffworkbench.cli;

import org.jspecify.annotations.NullMarked;
