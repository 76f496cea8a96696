/** Opens the address that a user gives, finds its driver, and calibrates. */
package org.tunewright.instruments.internal.host;
