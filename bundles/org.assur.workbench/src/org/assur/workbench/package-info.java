/** The window: documents, tree, scheme and clock. */
package org.assur.workbench;
