/** KiCad boards, of versions 5 to 10: the way from the antenna to the radio, and a copy with new values. */
package org.tunewright.formats.internal.kicad;
