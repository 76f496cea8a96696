/** What is known about one state of a design, and the words for it. */
package org.tunewright.design.evaluation;
