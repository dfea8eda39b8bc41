/** Reads tables as spreadsheets save them and as people paste them. */
package org.assur.tables.read;
