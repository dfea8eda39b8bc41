package org.assur.cli;

/** How a command prints a report. */
enum ReportFormat {
  TEXT,
  JSON
}
