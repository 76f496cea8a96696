/** What a design may be built from: its kit, its catalogue and its rules. */
package org.tunewright.design.stock;
