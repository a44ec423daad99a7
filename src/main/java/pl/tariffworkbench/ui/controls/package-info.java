/** Controls that several screens use. */
@NullMarked
package pl.tariffworkbench.ui.controls;

import org.jspecify.annotations.NullMarked;
