/** The extension point for antenna shapes, and the optimisation of a shape together with its network. */
package org.tunewright.compute.shape;
