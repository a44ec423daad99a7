/** Questions asked of the domain as a whole, such as how a case's cost divides among months. */
@NullMarked
package pl.tariffworkbench.analysis;

import org.jspecify.annotations.NullMarked;
