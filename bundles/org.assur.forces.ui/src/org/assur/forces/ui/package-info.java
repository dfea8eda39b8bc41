/** Workbench views and commands for forces. */
package org.assur.forces.ui;
