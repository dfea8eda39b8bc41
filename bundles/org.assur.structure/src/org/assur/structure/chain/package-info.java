/** Bare chains of links and pairs: their Assur groups, and the ordinary tree that these make. */
package org.assur.structure.chain;
