/**
 * Guesses what each column holds. {@link org.rebill.meter.internal.layout.Layouts} is the way in, and gives a
 * {@link org.rebill.meter.internal.layout.Layout}, a plain value that the readers follow. A column that could change a
 * bill gets a role, or a reason why it cannot, or refuses the file. It stores no read.
 */
package org.rebill.meter.internal.layout;
