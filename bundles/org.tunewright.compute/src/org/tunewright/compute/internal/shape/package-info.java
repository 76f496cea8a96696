/** The host of the shapes. */
package org.tunewright.compute.internal.shape;
