/** A text document with formulas, tables and figures, in no particular format. */
package org.assur.report.document;
