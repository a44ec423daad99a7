/** Bringing users' own files into the case. */
@NullMarked
package pl.tariffworkbench.ui.importing;

import org.jspecify.annotations.NullMarked;
