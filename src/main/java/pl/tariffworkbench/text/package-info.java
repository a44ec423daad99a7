/** Messages, numbers and dates in Polish or English. */
@NullMarked
package pl.tariffworkbench.text;

import org.jspecify.annotations.NullMarked;
