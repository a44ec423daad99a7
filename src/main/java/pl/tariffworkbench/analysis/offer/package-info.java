/**
 * The calculations behind an offer: its indexation, each option's price and earnings, its numbering and its revisions.
 */
@NullMarked
package pl.tariffworkbench.analysis.offer;

import org.jspecify.annotations.NullMarked;
