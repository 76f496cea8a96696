/** The antenna of a design, and the files that it follows. */
package org.tunewright.design.antenna;
