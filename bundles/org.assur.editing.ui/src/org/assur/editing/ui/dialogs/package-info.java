/** The dialogs that build and change a mechanism. */
package org.assur.editing.ui.dialogs;
