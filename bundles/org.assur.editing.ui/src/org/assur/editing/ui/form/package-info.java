/** Data-bound fields, and the dialog that edits a working copy of the mechanism through them. */
package org.assur.editing.ui.form;
