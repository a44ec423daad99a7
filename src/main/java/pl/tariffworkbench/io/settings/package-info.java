/** The settings file: the language, the theme and the recent files. */
@NullMarked
package pl.tariffworkbench.io.settings;

import org.jspecify.annotations.NullMarked;
