/** The command line. It never loads SWT. */
package org.tunewright.cli.internal;
