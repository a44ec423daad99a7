/** The interface between the shell and the screens: {@code Screen}, its menu commands, and the context of its views. */
@NullMarked
package pl.tariffworkbench.ui.screen;

import org.jspecify.annotations.NullMarked;
