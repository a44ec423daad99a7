/** The frame round the screens: menus, navigation, banner and status bar. */
@NullMarked
package pl.tariffworkbench.ui.shell;

import org.jspecify.annotations.NullMarked;
