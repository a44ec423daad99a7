/** The Learn screen: lessons, presenter mode and exercises. */
@NullMarked
package pl.tariffworkbench.ui.learn;

import org.jspecify.annotations.NullMarked;
