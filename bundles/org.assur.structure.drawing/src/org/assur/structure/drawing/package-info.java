/** Draws Assur groups apart. */
package org.assur.structure.drawing;
