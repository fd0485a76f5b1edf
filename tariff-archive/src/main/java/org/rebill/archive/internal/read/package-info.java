/**
 * Turns one version's files into the engine's tariff, keeping each figure's place and citation.
 * {@link org.rebill.archive.internal.read.VersionReader} is the way in. It does not look for files.
 */
package org.rebill.archive.internal.read;
