/** Solves a table of variants. */
package org.assur.batch;
