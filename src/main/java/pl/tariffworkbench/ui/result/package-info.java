/** One item's result: its answer, its picture, its lines and its notices. */
@NullMarked
package pl.tariffworkbench.ui.result;

import org.jspecify.annotations.NullMarked;
