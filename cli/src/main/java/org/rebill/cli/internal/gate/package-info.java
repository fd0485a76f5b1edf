/** Reports what {@code check}, {@code test} and {@code diff} found, for a person and for CI. It prices nothing itself. */
package org.rebill.cli.internal.gate;
