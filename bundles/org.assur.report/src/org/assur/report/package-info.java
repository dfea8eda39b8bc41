/** The explanatory note. */
package org.assur.report;
