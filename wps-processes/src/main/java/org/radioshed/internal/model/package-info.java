/** The propagation models: from a path to a loss, with its parts. */
package org.radioshed.internal.model;
