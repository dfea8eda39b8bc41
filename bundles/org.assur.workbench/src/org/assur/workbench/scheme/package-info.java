/** The moving scheme, and editing by dragging it. */
package org.assur.workbench.scheme;
