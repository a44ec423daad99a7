/** Lesson files and the glossary's data. */
@NullMarked
package pl.tariffworkbench.io.learn;

import org.jspecify.annotations.NullMarked;
