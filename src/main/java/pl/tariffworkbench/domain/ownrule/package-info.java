/** Rules that tariff versions define for themselves, with their inputs, metered gas and distribution. */
@NullMarked
package pl.tariffworkbench.domain.ownrule;

import org.jspecify.annotations.NullMarked;
