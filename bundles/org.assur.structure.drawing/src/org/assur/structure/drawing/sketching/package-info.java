/** The sketch editor without its window: its tools, its verdict and its picture. */
package org.assur.structure.drawing.sketching;
