/** Draws the lessons' pictures, large and plain enough for a projector. */
@NullMarked
package pl.tariffworkbench.ui.learn.picture;

import org.jspecify.annotations.NullMarked;
