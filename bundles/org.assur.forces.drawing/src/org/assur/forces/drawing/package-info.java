/** Force polygons and Zhukovsky's lever. */
package org.assur.forces.drawing;
