/** The window's frame: menus, layout, start page and status line. */
package org.assur.workbench.window;
