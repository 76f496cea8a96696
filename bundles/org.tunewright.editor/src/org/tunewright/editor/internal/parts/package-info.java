/** The edit parts, figures and policies of the schematic. */
package org.tunewright.editor.internal.parts;
