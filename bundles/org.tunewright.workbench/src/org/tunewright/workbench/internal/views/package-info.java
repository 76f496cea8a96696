/** The views in which a design is tuned, matched and judged. */
package org.tunewright.workbench.internal.views;
