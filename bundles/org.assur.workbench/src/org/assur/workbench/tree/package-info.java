/** The construction tree. */
package org.assur.workbench.tree;
