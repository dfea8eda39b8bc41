/** Scenes: geometry and text in millimetres of paper, with x to the right and y up. */
package org.assur.drawing;
