/** Files in and out, each format in a package of its own. */
@NullMarked
package pl.tariffworkbench.io;

import org.jspecify.annotations.NullMarked;
