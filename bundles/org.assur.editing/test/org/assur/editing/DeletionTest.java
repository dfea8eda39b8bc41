package org.assur.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assur.base.Message;
import org.assur.base.Refusal;
import org.assur.model.io.MechanismFiles;
import org.assur.model.mechanism.Group;
import org.assur.model.mechanism.Mechanism;
import org.assur.testing.Cases;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeletionTest {
  @Test
  void listsTheGroupsThatHangOnAPivot() {
    Mechanism mechanism = Cases.load("assignment-02-conveyor");
    EObject rockerPivot = mechanism.getFrame().getPoints().get(1);
    List<Group> groups = mechanism.getGroups();
    assertEquals(groups.subList(1, 3), new Deletion(mechanism, List.of(rockerPivot)).dependants());
    assertEquals(List.of(), new Deletion(mechanism, List.of(groups.get(2))).dependants());
  }

  @Test
  void aLinkTakesItsGroupAlongAndIsNoLongerTheOutput() {
    Mechanism mechanism = Cases.load("assignment-02-conveyor");
    mechanism.setOutput(5);
    Group last = mechanism.getGroups().get(2);
    Deletion deletion = new Deletion(mechanism, List.of(last.getLinks().get(0)));
    assertEquals(List.of(last), deletion.dependants());
    deletion.perform();
    assertEquals(0, mechanism.getOutput());
  }

  @Test
  void aFurtherInputTakesOver() {
    Mechanism mechanism = Cases.load("two-cranks");
    Group second = mechanism.getGroups().get(1);
    new Deletion(mechanism, List.of(mechanism.getGroups().get(0))).perform();
    assertEquals(List.of(second), mechanism.getGroups());
  }

  @ParameterizedTest
  @ValueSource(strings = {"assignment-08-shaper", "triad", "two-cranks", "rpp-moving-guide"})
  void whateverIsDeletedTheRestLoadsAndOneUndoRestoresAll(String name, @TempDir Path folder)
      throws Refusal {
    Mechanism mechanism = Cases.load(name);
    List<EObject> objects = new ArrayList<>();
    mechanism.eAllContents().forEachRemaining(objects::add);
    CommandStack stack = new BasicCommandStack();
    Path file = folder.resolve("rest.mech");
    for (EObject object : objects.stream().filter(Deletion::possible).toList()) {
      Deletion deletion = new Deletion(mechanism, List.of(object));
      assertTrue(Edits.apply(stack, mechanism, Message.literal("Delete"), deletion::perform));
      MechanismFiles.save(mechanism, file);
      assertTrue(EcoreUtil.equals(mechanism, MechanismFiles.load(file)));
      stack.undo();
      assertTrue(EcoreUtil.equals(Cases.load(name), mechanism));
    }
  }
}
