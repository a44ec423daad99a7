/** What the lessons' pictures show, taken from the inputs, the tariff and the engine's results. Nothing here draws. */
@NullMarked
package pl.tariffworkbench.analysis.learn.picture;

import org.jspecify.annotations.NullMarked;
