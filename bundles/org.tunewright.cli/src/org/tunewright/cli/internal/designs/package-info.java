/** The commands that work on a saved design. */
package org.tunewright.cli.internal.designs;
