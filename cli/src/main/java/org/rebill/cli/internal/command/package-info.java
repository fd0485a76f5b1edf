/** A class for each command, which reads its options, runs the work and picks a view. The way in is {@code Rebill}. It holds no billing rules. */
package org.rebill.cli.internal.command;
