/**
 * The state that the screens share: the open case with its history, the settings and the tariff versions. Nothing here
 * uses a JavaFX node.
 */
@NullMarked
package pl.tariffworkbench.ui.state;

import org.jspecify.annotations.NullMarked;
