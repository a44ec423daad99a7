/** The welcome screen, with cards for the main tasks and the sample cases. */
@NullMarked
package pl.tariffworkbench.ui.start;

import org.jspecify.annotations.NullMarked;
