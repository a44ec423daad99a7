/** The JavaFX implementations of the dialogs, file pickers and clipboard that {@code ui.services} declares. */
@NullMarked
package pl.tariffworkbench.ui.desktop;

import org.jspecify.annotations.NullMarked;
