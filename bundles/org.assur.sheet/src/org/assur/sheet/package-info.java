/** The drawing sheet. */
package org.assur.sheet;
