/** The features of the model as users read and type them. */
package org.tunewright.design.fields;
