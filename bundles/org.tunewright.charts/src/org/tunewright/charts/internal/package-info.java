/** The Smith chart and the response chart. */
package org.tunewright.charts.internal;
