package org.assur.structure.ui;

import org.assur.base.Message;
import org.assur.structure.Formula;
import org.assur.workbench.Analysis;
import org.assur.workbench.Derivation;

/** The structure formula, for the status line. */
public final class FormulaStatus implements Derivation<Message> {
  @Override
  public Message from(Analysis analysis) {
    return Message.literal(Formula.of(analysis.mechanism()).abridged());
  }
}
