/** The builds that a design keeps, and what is learned from them. */
package org.tunewright.design.builds;
