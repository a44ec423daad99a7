/**
 * What the screens share: the open case with its history, the preferences and the tariff versions. Nothing here knows a node.
 */
@NullMarked
package pl.tariffworkbench.ui.state;

import org.jspecify.annotations.NullMarked;
