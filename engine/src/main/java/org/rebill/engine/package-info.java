/**
 * The billing API. Values are immutable and safe to share between threads. Interfaces here are implemented by rebill
 * alone and may gain methods. Packages named {@code internal} are not API and change without notice.
 */
@NullMarked
package org.rebill.engine;

import org.jspecify.annotations.NullMarked;
