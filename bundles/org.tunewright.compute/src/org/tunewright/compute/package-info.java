/** What all of Tunewright shares: units of measure, and the exception that reports bad input. */
package org.tunewright.compute;
