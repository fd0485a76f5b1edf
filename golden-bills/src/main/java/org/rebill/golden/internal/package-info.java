/** Reads, runs and writes golden cases, for JUnit and the command line alike. */
package org.rebill.golden.internal;
