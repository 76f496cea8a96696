/** The links from a design to other files, and the guard that keeps those from being written over. */
package org.tunewright.design.links;
