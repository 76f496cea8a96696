/** The commands that find what is possible, and the networks that reach it. */
package org.tunewright.cli.internal.matching;
