/** The drivers that come with Tunewright. They use only what any plug-in has. */
package org.tunewright.instruments.internal.drivers;
