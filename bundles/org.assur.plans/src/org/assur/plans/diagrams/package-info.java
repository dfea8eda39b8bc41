/** The diagrams of displacement, velocity and acceleration, and the chord method. */
package org.assur.plans.diagrams;
