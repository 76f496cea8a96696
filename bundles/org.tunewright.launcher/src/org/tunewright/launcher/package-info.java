/** Starts the product on any platform, before there is an OSGi framework. */
package org.tunewright.launcher;
