/** Reads a series of meter readings into real time, and finds what must be asked about it. */
@NullMarked
package pl.tariffworkbench.io.series;

import org.jspecify.annotations.NullMarked;
