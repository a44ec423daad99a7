/** Lessons, the steps that are built from their working, and the glossary. */
@NullMarked
package pl.tariffworkbench.analysis.learn;

import org.jspecify.annotations.NullMarked;
