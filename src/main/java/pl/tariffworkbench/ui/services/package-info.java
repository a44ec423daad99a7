/**
 * What view-models need from the desktop: dialogs, files and the clipboard as interfaces, so that they are tested
 * without a window, and jobs for long work.
 */
@NullMarked
package pl.tariffworkbench.ui.services;

import org.jspecify.annotations.NullMarked;
