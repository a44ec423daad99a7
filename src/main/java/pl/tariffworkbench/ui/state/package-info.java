/**
 * What the screens share: the open case with its history, the preferences, the tariff versions, and small parts of
 * view-models such as a number being typed. Nothing here knows a node.
 */
@NullMarked
package pl.tariffworkbench.ui.state;

import org.jspecify.annotations.NullMarked;
