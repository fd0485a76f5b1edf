/** Turns results into text, CSV and JSON. It knows nothing of options. */
package org.rebill.cli.internal.view;
