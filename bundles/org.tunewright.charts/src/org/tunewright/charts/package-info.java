/** A chart in Tunewright's style, for the views of other bundles too. */
package org.tunewright.charts;
