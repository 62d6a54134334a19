/** Text that is nothing but rows of fields. Internal. */
package org.bcoloring.io.table;
