/** The antenna shapes that come with Tunewright, contributed as a third party would. */
package org.tunewright.antennas.internal;
