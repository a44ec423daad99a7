/** Inputs and rules that several families share. */
@NullMarked
package pl.tariffworkbench.domain.common;

import org.jspecify.annotations.NullMarked;
