/** The class of JFace that GEF 3.2 needs and today's platform lacks. */
package org.eclipse.jface.util;
