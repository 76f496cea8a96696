/** What a problem may have beyond one sweep and one resistance: states, a complex source, stop bands, coupled feeds and a switch. */
package org.tunewright.compute.internal.system;
