/** Which results there are for a point, a link or a pair, and which of them a user has chosen. */
package org.assur.charts.results;
