/** The readers that come with Tunewright. */
package org.tunewright.formats.internal;
