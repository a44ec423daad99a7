/** The state of text fields and selectable cards, for view-models. */
@NullMarked
package pl.tariffworkbench.ui.entry;

import org.jspecify.annotations.NullMarked;
