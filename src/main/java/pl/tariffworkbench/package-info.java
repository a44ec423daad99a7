/** The entry point. */
@NullMarked
package pl.tariffworkbench;

import org.jspecify.annotations.NullMarked;
