/** What the editor, the charts and the other views share: the state of an open design, and the means to show and edit it. */
package org.tunewright.ui;
