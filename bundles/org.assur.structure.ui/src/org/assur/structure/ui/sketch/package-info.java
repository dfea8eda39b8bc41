/** The window of the sketch editor. */
package org.assur.structure.ui.sketch;
