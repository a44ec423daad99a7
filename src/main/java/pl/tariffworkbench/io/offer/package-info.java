/** An offer in the customer's words, for the screen, the PDF, the workbook and an e-mail; and the folder of offers. */
@NullMarked
package pl.tariffworkbench.io.offer;

import org.jspecify.annotations.NullMarked;
