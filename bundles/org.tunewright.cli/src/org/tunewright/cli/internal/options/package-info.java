/** Options that several commands share, and the design that they describe. */
package org.tunewright.cli.internal.options;
