/** Reads items under other versions than their own: with renamed groups, successors, other units and tariff areas. */
@NullMarked
package pl.tariffworkbench.analysis.repricing;

import org.jspecify.annotations.NullMarked;
