/** Sets a document on A4 pages, as scenes that the drawing bundle writes as PDF. */
package org.assur.report.pdf;
