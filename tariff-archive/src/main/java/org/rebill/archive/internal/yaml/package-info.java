/**
 * Reads YAML and JSON as text and lines. {@link org.rebill.archive.internal.yaml.Yaml} is the way in. It knows nothing of
 * tariffs.
 */
package org.rebill.archive.internal.yaml;
