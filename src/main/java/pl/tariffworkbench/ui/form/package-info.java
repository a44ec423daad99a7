/** The form of any rule, generated from the fields that the rule declares. */
@NullMarked
package pl.tariffworkbench.ui.form;

import org.jspecify.annotations.NullMarked;
