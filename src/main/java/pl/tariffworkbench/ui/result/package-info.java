/** The view of one item's outcome: its headline finding, picture, lines and notices. */
@NullMarked
package pl.tariffworkbench.ui.result;

import org.jspecify.annotations.NullMarked;
