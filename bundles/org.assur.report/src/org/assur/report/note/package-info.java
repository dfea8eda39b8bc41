/** What the explanatory note says, chapter by chapter. */
package org.assur.report.note;
