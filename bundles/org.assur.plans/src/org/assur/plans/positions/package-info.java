/** The plan of positions. */
package org.assur.plans.positions;
