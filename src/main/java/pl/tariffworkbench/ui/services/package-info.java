/** What view-models need from the desktop, as interfaces, so that they are tested without a window. */
@NullMarked
package pl.tariffworkbench.ui.services;

import org.jspecify.annotations.NullMarked;
