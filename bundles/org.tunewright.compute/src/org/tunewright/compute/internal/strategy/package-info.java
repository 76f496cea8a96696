/** The host of the strategies. */
package org.tunewright.compute.internal.strategy;
