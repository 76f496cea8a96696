/** What the engine and the built-in strategies know of parts beyond the API. */
package org.tunewright.compute.internal.parts;
