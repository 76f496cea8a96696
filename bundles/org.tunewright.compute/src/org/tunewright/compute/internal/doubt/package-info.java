/** What is not known before a board is built, and is then the same on every unit. */
package org.tunewright.compute.internal.doubt;
