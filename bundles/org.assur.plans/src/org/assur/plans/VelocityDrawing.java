package org.assur.plans;

import org.assur.plans.construction.Order;

/** The velocity plan. */
public final class VelocityDrawing extends PlanDrawing {
  public VelocityDrawing() {
    super(Order.VELOCITY);
  }
}
