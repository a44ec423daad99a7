/** The windows that import a portfolio or a series of meter readings into the case. */
@NullMarked
package pl.tariffworkbench.ui.importing;

import org.jspecify.annotations.NullMarked;
