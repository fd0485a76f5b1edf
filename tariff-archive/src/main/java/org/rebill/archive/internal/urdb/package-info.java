/**
 * Writes OpenEI's rate records as tariff files. {@link org.rebill.archive.internal.urdb.UrdbImport} is the way in. It
 * prices nothing.
 */
package org.rebill.archive.internal.urdb;
