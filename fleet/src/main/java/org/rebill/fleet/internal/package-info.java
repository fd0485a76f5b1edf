/** What the library and the command line share in setting up a run. It knows no command and no view. */
package org.rebill.fleet.internal;
