/** The optimiser as plug-ins see it: thin views of the one fitter and the one search. */
package org.tunewright.compute.optimise;
