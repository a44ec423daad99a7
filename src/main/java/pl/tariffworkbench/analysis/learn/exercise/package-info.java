/** Exercises made from a seed, and the typical mistakes that explain a wrong answer. */
@NullMarked
package pl.tariffworkbench.analysis.learn.exercise;

import org.jspecify.annotations.NullMarked;
