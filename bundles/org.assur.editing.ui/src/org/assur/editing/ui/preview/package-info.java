/** The pictures in dialogs: a live scheme with dimensions, and assemblies to pick from. */
package org.assur.editing.ui.preview;
