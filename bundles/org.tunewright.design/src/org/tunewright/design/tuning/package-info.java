/** Other values for the network that a design has: better ones, and those after a measurement. */
package org.tunewright.design.tuning;
