/** Draws the pictures of results and lessons. */
@NullMarked
package pl.tariffworkbench.ui.picture;

import org.jspecify.annotations.NullMarked;
