/** Single-, double- and n-tuned synthesis, contributed through the extension point exactly as a third party would. */
package org.tunewright.strategies.internal;
