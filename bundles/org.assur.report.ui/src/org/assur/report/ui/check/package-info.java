/** The view in which a student checks values found by hand. */
package org.assur.report.ui.check;
