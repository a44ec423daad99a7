/** What every view is built from: its context, the contract of a screen, and the controls that screens share. */
@NullMarked
package pl.tariffworkbench.ui.controls;

import org.jspecify.annotations.NullMarked;
