/** Changes to a design's board and ports, as the user types them. */
package org.tunewright.design.editing;
