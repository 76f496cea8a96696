/** The commands that take and read measurements. */
package org.tunewright.cli.internal.bench;
