/** New, Open, Save and Export for the open case. */
@NullMarked
package pl.tariffworkbench.ui.files;

import org.jspecify.annotations.NullMarked;
