/** Autosaved work, kept in the user's folder until its window is closed properly. */
@NullMarked
package pl.tariffworkbench.io.recovery;

import org.jspecify.annotations.NullMarked;
