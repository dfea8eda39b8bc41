/** Workbench views and commands for structure. */
package org.assur.structure.ui;
