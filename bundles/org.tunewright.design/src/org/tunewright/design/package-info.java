/** What one does with a design, for the command line and the workbench alike: create, check, evaluate and change it. */
package org.tunewright.design;
