/** What a design may be built from: its kit, its catalogue, its rules, and the cross-section of its PCB. */
package org.tunewright.design.stock;
