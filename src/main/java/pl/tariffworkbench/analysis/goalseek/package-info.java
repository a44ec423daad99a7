/** Finds the rates that earn a given revenue from a portfolio. */
@NullMarked
package pl.tariffworkbench.analysis.goalseek;

import org.jspecify.annotations.NullMarked;
