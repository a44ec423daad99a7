/** Lesson files, the glossary's data, worksheets and answer keys. */
@NullMarked
package pl.tariffworkbench.io.learn;

import org.jspecify.annotations.NullMarked;
