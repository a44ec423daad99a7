/** Lessons and exercises. */
@NullMarked
package pl.tariffworkbench.ui.learn;

import org.jspecify.annotations.NullMarked;
