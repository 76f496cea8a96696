/** What is wrong with the values of a design. */
package org.tunewright.design.validation;
