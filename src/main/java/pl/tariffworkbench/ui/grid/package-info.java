/** A grid that is edited as a spreadsheet is: a {@code GridView} over a {@code GridViewModel} over any {@code GridModel}. */
@NullMarked
package pl.tariffworkbench.ui.grid;

import org.jspecify.annotations.NullMarked;
