/** What acts on the links: weights, inertia, applied loads with their tables, and springs. */
package org.assur.forces.loads;
