/** The what-if calculator. */
@NullMarked
package pl.tariffworkbench.ui.whatif;

import org.jspecify.annotations.NullMarked;
