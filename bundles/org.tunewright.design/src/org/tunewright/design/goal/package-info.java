/** What a design asks for: its bands, feeds and stop bands, and whether it is balanced. */
package org.tunewright.design.goal;
