/** The list of the offers that the user, or a team, keeps in a folder. */
@NullMarked
package pl.tariffworkbench.ui.quote.archive;

import org.jspecify.annotations.NullMarked;
