/** The schematic editor: its document, its actions and its pages. */
package org.tunewright.editor.internal;
