/** Projects in the workspace: the nature, the builder and its markers, and the views of both. */
package org.tunewright.workbench.internal.projects;
