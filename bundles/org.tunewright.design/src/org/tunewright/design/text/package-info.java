/** Users' words: made safe to store, and matched to the nearest known one. */
package org.tunewright.design.text;
