/** What happens to a network when it is built: its yield, its worst corners, the order worth building, and the stress on its parts. */
package org.tunewright.compute.internal.tolerance;
