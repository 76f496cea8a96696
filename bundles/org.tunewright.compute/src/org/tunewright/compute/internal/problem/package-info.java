/** The problem model: what a network finds around it and what is asked of it, in every state, feed and throw. */
package org.tunewright.compute.internal.problem;
