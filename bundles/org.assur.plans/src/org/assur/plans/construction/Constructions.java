package org.assur.plans.construction;

import java.util.Optional;
import org.assur.kinematics.Position;
import org.assur.model.topology.Topology;

/**
 * Both plans of a mechanism at one position. They are built as on paper, from the links' places and
 * the inputs' rates alone, by laying off known terms and crossing lines.
 */
public record Constructions(Construction velocity, Construction acceleration) {
  /** Lines that meet at a smaller sine than this are parallel: no crossing can be drawn. */
  static final double PARALLEL = 1e-4;

  /** The plans; none at a position where the mechanism locks, and its rates are not finite. */
  public static Optional<Constructions> of(Topology topology, Position position) {
    if (!position.hasRates()) {
      return Optional.empty();
    }
    Spots spots = new Spots(topology, position);
    Draft velocities = new Draft(spots, position, null);
    Construction velocity = build(topology, velocities);
    return Optional.of(
        new Constructions(velocity, build(topology, new Draft(spots, position, velocities))));
  }

  public Construction of(Order order) {
    return order == Order.VELOCITY ? velocity : acceleration;
  }

  private static Construction build(Topology topology, Draft draft) {
    topology.mechanism().getGroups().forEach(new GroupSteps(draft)::add);
    return draft.finish();
  }
}
