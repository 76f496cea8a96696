/** What builds of a board tell: the line to the analyser, the board as it really is, and the antenna behind it. */
package org.tunewright.compute.internal.builds;
