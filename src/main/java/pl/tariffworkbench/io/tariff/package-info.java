/** Tariff versions in files. The format is described in {@code docs/formats.md}. */
@NullMarked
package pl.tariffworkbench.io.tariff;

import org.jspecify.annotations.NullMarked;
