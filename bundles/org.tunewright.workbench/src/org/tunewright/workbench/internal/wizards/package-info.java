/** Wizards that create projects and designs, and export designs. */
package org.tunewright.workbench.internal.wizards;
