/**
 * Bills many accounts as the command line does, from the same files or from reads in bulk. The way in is {@link
 * org.rebill.fleet.FleetBiller}. It joins the readers to the archive and the engine, and has no rule of billing.
 */
@NullMarked
package org.rebill.fleet;

import org.jspecify.annotations.NullMarked;
