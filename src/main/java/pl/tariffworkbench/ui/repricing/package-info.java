/** The views of repricing that Compare and What-if share: the user's mapping, and an item's workings side by side. */
@NullMarked
package pl.tariffworkbench.ui.repricing;

import org.jspecify.annotations.NullMarked;
