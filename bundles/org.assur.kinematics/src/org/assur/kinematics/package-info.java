/** Compiles a mechanism into an immutable plan and gives its motion. */
package org.assur.kinematics;
