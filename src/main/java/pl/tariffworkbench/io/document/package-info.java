/** Reads a tariff's publication from a file, and keeps the ones that are attached to versions. */
@NullMarked
package pl.tariffworkbench.io.document;

import org.jspecify.annotations.NullMarked;
