/** The one way from a design to the question that the engine answers. */
package org.tunewright.design.posing;
