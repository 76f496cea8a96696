/** Minimax refinement of a ladder's values on the real sweep, for strategies and for the user's own networks. */
package org.tunewright.compute.optimise;
