/** Files, text and numbers as people save and type them. */
package org.assur.base.input;
