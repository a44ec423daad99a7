/** The typical customers, and a comparison of two versions as text, JSON and a workbook. */
@NullMarked
package pl.tariffworkbench.io.compare;

import org.jspecify.annotations.NullMarked;
