/** New, Open, Save and Export for the open case, and the recovery of unsaved work after a crash. */
@NullMarked
package pl.tariffworkbench.ui.files;

import org.jspecify.annotations.NullMarked;
