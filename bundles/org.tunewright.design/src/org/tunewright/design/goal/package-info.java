/** What a design asks for: its bands, feeds, states, source and stop bands. */
package org.tunewright.design.goal;
