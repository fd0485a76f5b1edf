/** The way in to the command line. All else is internal. */
package org.rebill.cli;
