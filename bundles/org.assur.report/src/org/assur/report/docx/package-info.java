/** Writes a document for Word, with its styles, equations, fields and page frames. */
package org.assur.report.docx;
