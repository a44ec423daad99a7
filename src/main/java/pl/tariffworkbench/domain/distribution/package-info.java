/** Gas distribution and LNG regasification: tariff groups, bills, penalties, extra services and connection. */
@NullMarked
package pl.tariffworkbench.domain.distribution;

import org.jspecify.annotations.NullMarked;
