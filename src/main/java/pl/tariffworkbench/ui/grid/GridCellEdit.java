package pl.tariffworkbench.ui.grid;

/** A text typed or pasted into a cell. Rows and columns count from 0. */
public record GridCellEdit(int row, int column, String text) {}
