package org.assur.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.assur.base.Language;
import org.assur.model.mechanism.Link;
import org.assur.model.mechanism.Mechanism;
import org.assur.model.mechanism.MechanismPackage.Literals;
import org.assur.model.topology.Topology;
import org.assur.testing.Cases;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
  @Test
  void aProblemNamesItsObjectAndFeatureOnce() {
    Mechanism mechanism = Cases.load("rrr-coupler-point");
    Link coupler = mechanism.getGroups().get(1).getLinks().get(0);
    coupler.setLength(-1);
    List<Problem> problems = Validation.problems(mechanism);
    assertEquals(1, problems.size());
    assertSame(coupler, problems.get(0).object());
    assertSame(Literals.LINK__LENGTH, problems.get(0).feature());
    assertTrue(problems.get(0).located().text(Language.EN).startsWith("link 2, length: "));
  }

  @Test
  void theFirstGroupMustBeAnInput() {
    Mechanism mechanism = Cases.load("rrr-drag-link");
    mechanism.getGroups().move(0, 1);
    assertTrue(Validation.problems(mechanism).get(0).message().text(Language.EN).contains("input"));
  }

  /** Whatever is taken away, validation does not fail, and what it passes has a topology. */
  @ParameterizedTest
  @ValueSource(strings = {"dyads", "higher"})
  void anyDamageIsReportedOrHarmless(String sample) {
    Mechanism whole = Cases.mechanism("format/version-1/" + sample + ".mech");
    Random random = new Random(7);
    int valid = 0;
    for (int run = 0; run < 1500; run++) {
      Mechanism mechanism = EcoreUtil.copy(whole);
      List<EObject> objects = new ArrayList<>(List.of(mechanism));
      mechanism.eAllContents().forEachRemaining(objects::add);
      for (int i = 0; i <= run % 3; i++) {
        EObject object = objects.get(random.nextInt(objects.size()));
        List<EStructuralFeature> features = object.eClass().getEAllStructuralFeatures();
        object.eUnset(features.get(random.nextInt(features.size())));
      }
      List<Problem> problems = Validation.problems(mechanism);
      problems.forEach(problem -> assertFalse(problem.located().text(Language.UK).isBlank()));
      if (problems.isEmpty()) {
        assertTrue(Topology.of(mechanism).pairs().size() >= mechanism.getGroups().size());
        valid++;
      }
    }
    assertTrue(valid > 100 && valid < 1400, "valid: " + valid);
  }
}
