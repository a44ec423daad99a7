/** The controls that screens share. */
@NullMarked
package pl.tariffworkbench.ui.controls;

import org.jspecify.annotations.NullMarked;
