/** Quantities that are known at some frequencies, and how their neighbours make those between. */
package org.tunewright.compute.internal.table;
