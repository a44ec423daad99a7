/** Matches the tables of a publication to those of a version, and takes their figures. */
@NullMarked
package pl.tariffworkbench.io.document.matching;

import org.jspecify.annotations.NullMarked;
