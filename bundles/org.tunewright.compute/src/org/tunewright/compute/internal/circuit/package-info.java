/** The models of real parts, and the form of a ladder. */
package org.tunewright.compute.internal.circuit;
