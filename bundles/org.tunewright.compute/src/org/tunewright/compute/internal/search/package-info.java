/** The one search: it chooses what each site holds, first the forms with free values and then the items of the stock. */
package org.tunewright.compute.internal.search;
