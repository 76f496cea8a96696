/** Tunewright's own two-ports with values. They are contributed as a plug-in's are. */
package org.tunewright.compute.internal.devices;
