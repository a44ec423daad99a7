/** Makes a version from a publication, table by table, with the page beside the figures. */
@NullMarked
package pl.tariffworkbench.ui.document.review;

import org.jspecify.annotations.NullMarked;
