/** Loads, reactions, the balancing force and the flywheel. */
package org.assur.forces;
