/** The kinematic scheme of any mechanism, in the symbols of GOST 2.770. */
package org.assur.drawing.scheme;
