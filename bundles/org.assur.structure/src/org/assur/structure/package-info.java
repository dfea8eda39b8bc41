/** Links and pairs as a graph: mobility, Assur groups and the structure formula. */
package org.assur.structure;
