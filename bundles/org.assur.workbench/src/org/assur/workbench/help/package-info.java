/** The manual and the About box. */
package org.assur.workbench.help;
