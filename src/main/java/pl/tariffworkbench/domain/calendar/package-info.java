/** Gas days, gas months, real hours and Polish working days. */
@NullMarked
package pl.tariffworkbench.domain.calendar;

import org.jspecify.annotations.NullMarked;
