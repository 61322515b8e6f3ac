/**
 * The processes, one thin annotated class each, and their inputs, each declared once. The WPS
 * descriptions, the command line and the process reference are all derived from these.
 */
package org.radioshed.internal.process;
