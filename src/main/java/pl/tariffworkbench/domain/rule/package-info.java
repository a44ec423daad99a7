/** What a rule is, what it works with, and what it gives back. */
@NullMarked
package pl.tariffworkbench.domain.rule;

import org.jspecify.annotations.NullMarked;
