/** What the window remembers between starts. */
@NullMarked
package pl.tariffworkbench.io.settings;

import org.jspecify.annotations.NullMarked;
