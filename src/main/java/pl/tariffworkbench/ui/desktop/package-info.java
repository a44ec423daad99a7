/** The services of a real desktop, through JavaFX. */
@NullMarked
package pl.tariffworkbench.ui.desktop;

import org.jspecify.annotations.NullMarked;
