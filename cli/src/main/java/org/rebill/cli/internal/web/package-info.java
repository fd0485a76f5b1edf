/**
 * The local page of {@code rebill serve}; the way in is {@link org.rebill.cli.internal.web.LocalPage}. It holds no rule
 * of billing or of reading files. A form becomes a command line, {@link org.rebill.cli.internal.web.Commands} runs it,
 * and a template in {@code src/main/jte/web} shows the result. Classes are public only for those templates.
 */
package org.rebill.cli.internal.web;
