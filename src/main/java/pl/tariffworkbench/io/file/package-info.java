/** Reading and writing files safely, whatever their format; the user's folder and the error log. */
@NullMarked
package pl.tariffworkbench.io.file;

import org.jspecify.annotations.NullMarked;
