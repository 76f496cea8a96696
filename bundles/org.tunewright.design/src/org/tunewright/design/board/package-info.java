/** The board of a design: as the user types it, as the engine sees it, and how far its figures can be trusted. */
package org.tunewright.design.board;
