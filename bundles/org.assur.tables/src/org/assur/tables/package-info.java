/** Reads and writes tables as spreadsheets save them. */
package org.assur.tables;
