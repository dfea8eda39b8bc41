/** The dialogs for masses, loads, springs and the flywheel. */
package org.assur.forces.ui.loads;
