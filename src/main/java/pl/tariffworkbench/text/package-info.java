/** Puts messages, numbers, dates and calculations into Polish or English, and reads typed numbers back. */
@NullMarked
package pl.tariffworkbench.text;

import org.jspecify.annotations.NullMarked;
