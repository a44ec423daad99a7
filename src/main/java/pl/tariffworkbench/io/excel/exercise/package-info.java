/** The workbooks of exercises and their answer keys. */
@NullMarked
package pl.tariffworkbench.io.excel.exercise;

import org.jspecify.annotations.NullMarked;
