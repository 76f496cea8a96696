/** The engine's side of scenarios, assessments and allowed parts. */
package org.tunewright.compute.internal.goal;
