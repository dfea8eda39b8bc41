package org.assur.forces.drawing;

import java.util.List;
import org.assur.base.Catalog;
import org.assur.base.Message;
import org.assur.base.Refusal;
import org.assur.drawing.DrawingKind;
import org.assur.drawing.Request;
import org.assur.drawing.Scene;
import org.assur.forces.Equilibrium;
import org.assur.plans.PlanDrawing;

/** Zhukovsky's lever: the velocity plan turned 90°, under all the loads. */
public final class LeverDrawing implements DrawingKind {
  @Override
  public String id() {
    return "lever";
  }

  @Override
  public Message title() {
    return Catalog.of(LeverDrawing.class).message("title.lever");
  }

  @Override
  public List<Scene> figures(Request request) throws Refusal {
    Equilibrium state = ForcesDrawing.equilibrium(request);
    return List.of(
        new LeverFigure(request, PlanDrawing.constructions(request).velocity(), state).scene());
  }
}
