/** A mechanism as a picture gives it: joints with coordinates, and the links that meet at them. */
package org.assur.structure.sketch;
