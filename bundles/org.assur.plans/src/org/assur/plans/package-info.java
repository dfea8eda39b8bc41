/** Plans of positions, velocities and accelerations. */
package org.assur.plans;
