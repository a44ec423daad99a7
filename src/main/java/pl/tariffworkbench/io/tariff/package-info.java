/** Reads, writes and keeps the files of tariff versions. The format is described in {@code docs/formats.md}. */
@NullMarked
package pl.tariffworkbench.io.tariff;

import org.jspecify.annotations.NullMarked;
