/** What stands at the two ends of the network: the antenna with its states and its feed line, and the source. */
package org.tunewright.design.antenna;
