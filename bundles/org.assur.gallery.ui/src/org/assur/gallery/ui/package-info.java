/** Workbench views and commands for gallery. */
package org.assur.gallery.ui;
