/** Runs golden cases. */
@NullMarked
package org.rebill.golden;

import org.jspecify.annotations.NullMarked;
