/** Which frequencies of a band decide a figure: the peaks of a response, the notches of a part, and the points of the data that matter. */
package org.tunewright.compute.internal.rows;
