/** The user's plug-ins: jars in the user's folder, which outlast any rebuild or upgrade of the product. */
package org.tunewright.plugins;
