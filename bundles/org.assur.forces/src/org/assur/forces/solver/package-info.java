/** The balance of each group over columns of positions. */
package org.assur.forces.solver;
