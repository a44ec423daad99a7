package pl.tariffworkbench.io.document.pdf;

import java.nio.IntBuffer;

/**
 * The rendered image of a PDF's page.
 *
 * @param pixels row by row from the top, each as ARGB
 */
public record PdfPageImage(int page, int width, int height, IntBuffer pixels) {}
