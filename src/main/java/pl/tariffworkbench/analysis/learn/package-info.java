/** Lessons, their working step by step, and the glossary. */
@NullMarked
package pl.tariffworkbench.analysis.learn;

import org.jspecify.annotations.NullMarked;
