/** The items of a design's boards, and the circuit that they make. */
package org.tunewright.design.board;
