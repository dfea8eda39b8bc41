/** Charts of any columns. */
package org.assur.charts;
