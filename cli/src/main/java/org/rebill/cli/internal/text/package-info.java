/**
 * Lays text out for a screen of a given width. It knows nothing of bills.
 *
 * <p>Widths are in a terminal's cells, not in characters. Whatever is passed in is taken for a user's text and loses
 * its control characters; colour is added last, by {@link org.rebill.cli.internal.text.Style} alone.
 */
package org.rebill.cli.internal.text;
