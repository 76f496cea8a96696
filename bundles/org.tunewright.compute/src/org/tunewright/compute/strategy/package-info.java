/**
 * The API of the {@code org.tunewright.compute.strategies} extension point. A {@link
 * org.tunewright.compute.strategy.Strategy} proposes networks; the host evaluates and ranks them, so no strategy can
 * report a figure that its circuit does not give.
 */
package org.tunewright.compute.strategy;
