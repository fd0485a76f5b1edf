/**
 * Writes OpenEI's rate records as tariff files. {@link org.rebill.archive.internal.urdb.UrdbImport} makes one rate's, and
 * {@link org.rebill.archive.internal.urdb.BulkImport} those of a whole download. It prices nothing, and writes no file.
 */
package org.rebill.archive.internal.urdb;
