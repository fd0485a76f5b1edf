/**
 * HTML reports. {@link org.rebill.cli.internal.page.Pages} turns a view into a typed model, which a template in
 * {@code src/main/jte/report} draws as one file that loads nothing. Nothing here knows of options or files.
 */
package org.rebill.cli.internal.page;
