/** What Compare and What-if share when they price items under other versions: the mapping, and workings side by side. */
@NullMarked
package pl.tariffworkbench.ui.repricing;

import org.jspecify.annotations.NullMarked;
