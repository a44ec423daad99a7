/** The window: its start, and the one place where its parts are wired together. */
@NullMarked
package pl.tariffworkbench.ui;

import org.jspecify.annotations.NullMarked;
