package org.assur.workbench;

/**
 * A result computed from an analysis off the UI thread, such as forces or a chart's data. It is
 * also its own key in the analysis's cache: keep it in a constant, or make it a record of its
 * parameters.
 */
@FunctionalInterface
public interface Derivation<T> {
  T from(Analysis analysis);
}
