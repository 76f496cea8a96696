/** What a match should achieve, and how far a network gets: its worst values, and its standing against the limits. */
package org.tunewright.compute.goal;
