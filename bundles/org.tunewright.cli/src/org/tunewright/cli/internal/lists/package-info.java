/** The commands that look up what is installed or known. */
package org.tunewright.cli.internal.lists;
