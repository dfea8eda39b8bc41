package org.assur.plans;

import org.assur.plans.construction.Order;

/** The acceleration plan. */
public final class AccelerationDrawing extends PlanDrawing {
  public AccelerationDrawing() {
    super(Order.ACCELERATION);
  }
}
