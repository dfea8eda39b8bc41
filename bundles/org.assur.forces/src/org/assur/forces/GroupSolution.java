package org.assur.forces;

import java.util.List;
import org.assur.model.mechanism.Group;

/**
 * One group or input, taken apart and solved by the hand method.
 *
 * @param known the loads on its links and the reactions from later groups, without zero ones
 * @param outer the unknowns on it as a whole, as the method splits them: Rⁿ and Rᵗ or a whole force
 *     in a hinge, normal force and couple in a sliding pair, and an input's drive
 * @param steps in order
 */
public record GroupSolution(
    Group group, List<Action> known, List<Action> outer, List<Step> steps) {}
