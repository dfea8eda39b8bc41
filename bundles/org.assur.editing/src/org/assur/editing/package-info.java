/** Undoable edits of a mechanism. */
package org.assur.editing;
