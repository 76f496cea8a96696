/** One element of a design as a part of the engine. */
package org.tunewright.design.parts;
