/**
 * Finds an archive's files, and reads a schedule when it is first asked for.
 * {@link org.rebill.archive.internal.catalog.Catalog} is the way in. It judges no figure.
 */
package org.rebill.archive.internal.catalog;
