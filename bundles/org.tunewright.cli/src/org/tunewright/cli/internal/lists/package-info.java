/** The commands that list what is installed or known. */
package org.tunewright.cli.internal.lists;
