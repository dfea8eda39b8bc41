/** Workbench views and commands for charts. */
package org.assur.charts.ui;
