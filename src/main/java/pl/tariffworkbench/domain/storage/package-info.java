/** Storage of gas. Clause numbers are those of Gas Storage Poland's storage tariff no. 1/2018. */
@NullMarked
package pl.tariffworkbench.domain.storage;

import org.jspecify.annotations.NullMarked;
