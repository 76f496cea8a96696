/** The product: its application, window, menus and perspective. */
package org.tunewright.workbench.internal;
