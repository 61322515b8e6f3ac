/** Results as users take them away: coverages, tables and drawings. */
package org.radioshed.internal.output;
