/** JSON text to and from raw values. */
@NullMarked
package pl.tariffworkbench.io.json;

import org.jspecify.annotations.NullMarked;
