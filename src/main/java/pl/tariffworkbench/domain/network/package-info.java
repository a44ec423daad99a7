/** The network family. */
@NullMarked
package pl.tariffworkbench.domain.network;

import org.jspecify.annotations.NullMarked;
