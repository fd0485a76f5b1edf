/** Opens the archive of tariffs. */
@NullMarked
package org.rebill.archive;

import org.jspecify.annotations.NullMarked;
