/** Workbench views and commands for plans. */
package org.assur.plans.ui;
