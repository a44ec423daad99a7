/** The help that F1 opens, read from the pages that ship with the program. */
@NullMarked
package pl.tariffworkbench.ui.help;

import org.jspecify.annotations.NullMarked;
