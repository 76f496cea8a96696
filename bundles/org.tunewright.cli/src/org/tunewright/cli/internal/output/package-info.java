/** Results as text and as JSON. */
package org.tunewright.cli.internal.output;
