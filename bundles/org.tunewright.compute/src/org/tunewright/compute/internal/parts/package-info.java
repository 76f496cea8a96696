/** The physics of parts and blocks, and the form of a ladder, in terms that lie below the API. */
package org.tunewright.compute.internal.parts;
