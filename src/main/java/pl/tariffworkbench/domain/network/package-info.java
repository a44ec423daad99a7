/**
 * A distribution network code (IRiESD): estimates, allocations, nominations, charges for deviations and for gas
 * quality, supply levels, switching, deadlines and meters. Rules read a version through {@code NetworkCode}, and round
 * shares through {@code LargestRemainderRounding}.
 */
@NullMarked
package pl.tariffworkbench.domain.network;

import org.jspecify.annotations.NullMarked;
