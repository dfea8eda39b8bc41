/** Scenes in millimetres and their writers. */
package org.assur.drawing;
