/**
 * The processes on local files. Commands and flags are derived from the processes' declarations.
 */
package org.radioshed.internal.cli;
