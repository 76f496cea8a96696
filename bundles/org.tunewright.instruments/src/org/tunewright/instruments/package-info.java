/** What a plug-in needs to drive a network analyser. */
package org.tunewright.instruments;
