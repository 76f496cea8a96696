/** Keeps an open design and its files in step, and keeps unsaved edits safe. */
package org.tunewright.editor.internal.storage;
