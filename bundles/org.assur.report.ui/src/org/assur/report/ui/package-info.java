/** Workbench views and commands for report. */
package org.assur.report.ui;
