/** Reading and writing files safely, whatever their format. */
@NullMarked
package pl.tariffworkbench.io.file;

import org.jspecify.annotations.NullMarked;
