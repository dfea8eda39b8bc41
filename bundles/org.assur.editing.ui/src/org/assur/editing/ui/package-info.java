/** Workbench views and commands for editing. */
package org.assur.editing.ui;
