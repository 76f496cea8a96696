/** Measuring live, calibrating, and retuning what was built. */
package org.tunewright.workbench.internal.bench;
