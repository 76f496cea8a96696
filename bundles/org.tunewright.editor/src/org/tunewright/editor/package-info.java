/** What other bundles need to know of the schematic editor. */
package org.tunewright.editor;
