/** The dialog of the teacher's batch. */
package org.assur.report.ui.batch;
