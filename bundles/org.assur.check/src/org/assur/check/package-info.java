/** Compares values found by hand with the computed ones. */
package org.assur.check;
