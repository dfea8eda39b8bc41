/** Scenes and other pictures on the screen. */
package org.assur.workbench.canvas;
