/** The surfaces that a scene is painted on: images, SVG, PDF and DXF. */
package org.assur.drawing.surface;
