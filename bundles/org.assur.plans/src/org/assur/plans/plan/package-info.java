/** Puts a construction of velocities or accelerations on paper. */
package org.assur.plans.plan;
