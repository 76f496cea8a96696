/** Designs on disk: loading, migrating and saving them, and following the files that they link. */
package org.tunewright.design.files;
