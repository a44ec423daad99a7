/** Tariff versions as data: named tables whose cells have a unit, a clause and a provenance. */
@NullMarked
package pl.tariffworkbench.domain.tariff;

import org.jspecify.annotations.NullMarked;
