/** The class of the workbench that GEF 3.2 needs and today's platform lacks. */
package org.eclipse.ui.internal;
