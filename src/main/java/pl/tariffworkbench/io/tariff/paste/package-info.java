/** Matches a published table, as pasted text or as cells, to a table of a tariff version. */
@NullMarked
package pl.tariffworkbench.io.tariff.paste;

import org.jspecify.annotations.NullMarked;
