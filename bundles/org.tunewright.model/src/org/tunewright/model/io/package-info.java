/** Loads and saves designs, and holds the one value type that the model needs. */
package org.tunewright.model.io;
