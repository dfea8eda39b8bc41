/** The command line. */
package org.assur.cli;
