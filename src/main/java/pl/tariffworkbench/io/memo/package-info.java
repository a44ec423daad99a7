/** The memo on a comparison, as a Word document that its recipient can edit. */
@NullMarked
package pl.tariffworkbench.io.memo;

import org.jspecify.annotations.NullMarked;
