/** A spreadsheet-like editable grid: a {@code GridView} over a {@code GridViewModel} over any {@code GridModel}. */
@NullMarked
package pl.tariffworkbench.ui.grid;

import org.jspecify.annotations.NullMarked;
