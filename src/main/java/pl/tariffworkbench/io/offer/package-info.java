/**
 * An offer's texts and tables, for the screen, the PDF, the workbook and an e-mail; the folder of offers; and the
 * import of gas prices.
 */
@NullMarked
package pl.tariffworkbench.io.offer;

import org.jspecify.annotations.NullMarked;
