package org.assur.gallery;

import java.util.OptionalDouble;
import org.assur.model.mechanism.Acts;
import org.assur.model.mechanism.Cam;
import org.assur.model.mechanism.Crank;
import org.assur.model.mechanism.Force;
import org.assur.model.mechanism.Frame;
import org.assur.model.mechanism.Guide;
import org.assur.model.mechanism.Load;
import org.assur.model.mechanism.Mechanism;
import org.assur.model.mechanism.Moment;
import org.assur.model.mechanism.Over;
import org.assur.model.mechanism.PRP;
import org.assur.model.mechanism.Pin;
import org.assur.model.mechanism.Point;
import org.assur.model.mechanism.Pose;
import org.assur.model.mechanism.RPP;
import org.assur.model.mechanism.RPR;
import org.assur.model.mechanism.RRP;
import org.assur.model.mechanism.RRR;
import org.assur.model.mechanism.Sample;
import org.assur.model.mechanism.Side;
import org.assur.model.mechanism.Slide;
import org.assur.model.mechanism.Stroke;
import org.assur.model.mechanism.Triad;
import org.assur.model.mechanism.util.MechanismSwitch;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Reflects each object of a mechanism. In the frame x changes sign and a direction α becomes 180° −
 * α. A link's x axis is reflected with it, so in its own axes y and angles change sign, and left
 * becomes right.
 */
final class Mirror extends MechanismSwitch<EObject> {
  /** A main crank's q becomes this less q; a slider's stays. */
  private final OptionalDouble turn;

  Mirror(Mechanism mechanism) {
    turn =
        !mechanism.getGroups().isEmpty() && mechanism.getGroups().get(0) instanceof Crank crank
            ? OptionalDouble.of(crank.getAngle() + across(crank.getAngle()))
            : OptionalDouble.empty();
  }

  @Override
  public EObject casePoint(Point point) {
    return negate(point, point.eContainer() instanceof Frame ? "x" : "y");
  }

  @Override
  public EObject caseGuide(Guide guide) {
    if (guide.eContainer() instanceof Frame) {
      guide.setAngle(across(guide.getAngle()));
      return negate(guide, "x", "radius");
    }
    return negate(guide, "y", "angle", "radius");
  }

  @Override
  public EObject caseForce(Force force) {
    force.setAngle(force.isTurnsWithLink() ? 0 - force.getAngle() : across(force.getAngle()));
    return force;
  }

  @Override
  public EObject caseMoment(Moment moment) {
    return negate(moment, "magnitude");
  }

  @Override
  public EObject caseSample(Sample sample) {
    Load load = (Load) sample.eContainer();
    if (countsCounterClockwise(load) && sample.getStroke() != Stroke.BOTH) {
      sample.setStroke(sample.getStroke() == Stroke.FORWARD ? Stroke.BACK : Stroke.FORWARD);
    }
    if (load.getOver() == Over.Q && turn.isPresent()) {
      sample.setAt(turn.getAsDouble() - sample.getAt());
    }
    return sample;
  }

  @Override
  public EObject casePose(Pose pose) {
    pose.setAngle(across(pose.getAngle()));
    return negate(pose, "x");
  }

  @Override
  public EObject casePin(Pin pin) {
    return negate(pin, "y");
  }

  @Override
  public EObject caseSlide(Slide slide) {
    return negate(slide, "y", "angle");
  }

  @Override
  public EObject caseCrank(Crank crank) {
    crank.setAngle(across(crank.getAngle()));
    return negate(crank, "omega", "epsilon");
  }

  @Override
  public EObject caseRRR(RRR dyad) {
    dyad.setAssembly(other(dyad.getAssembly()));
    return dyad;
  }

  @Override
  public EObject caseRRP(RRP dyad) {
    return negate(dyad, "offset");
  }

  @Override
  public EObject caseRPR(RPR dyad) {
    return negate(dyad, "offset");
  }

  @Override
  public EObject casePRP(PRP dyad) {
    return negate(dyad, "firstOffset", "secondOffset");
  }

  @Override
  public EObject caseRPP(RPP dyad) {
    return negate(dyad, "offset", "slotAngle");
  }

  @Override
  public EObject caseTriad(Triad triad) {
    triad.setBaseAngle(across(triad.getBaseAngle()));
    return triad;
  }

  @Override
  public EObject caseCam(Cam cam) {
    cam.setSide(other(cam.getSide()));
    cam.setNear(cam.getPivot() == null ? cam.getNear() : across(cam.getNear()));
    return cam;
  }

  /** Whether a load's forward stroke is the counter-clockwise one, which a mirror turns back. */
  static boolean countsCounterClockwise(Load load) {
    return load instanceof Moment && load.getActs() != Acts.RESISTING;
  }

  private static EObject negate(EObject object, String... attributes) {
    for (String name : attributes) {
      EStructuralFeature attribute = object.eClass().getEStructuralFeature(name);
      object.eSet(attribute, 0 - (Double) object.eGet(attribute));
    }
    return object;
  }

  /** The image of a direction, from 0 to 360. */
  private static double across(double degrees) {
    double image = 180 - degrees;
    return image - 360 * Math.floor(image / 360);
  }

  private static Side other(Side side) {
    return side == Side.LEFT ? Side.RIGHT : Side.LEFT;
  }
}
