/** What a screen gives the shell, and what its views are built with. */
@NullMarked
package pl.tariffworkbench.ui.screen;

import org.jspecify.annotations.NullMarked;
