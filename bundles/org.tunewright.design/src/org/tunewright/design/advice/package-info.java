/** What to solder, and why: the recommendation from a kit, and where a network's decibels go. */
package org.tunewright.design.advice;
