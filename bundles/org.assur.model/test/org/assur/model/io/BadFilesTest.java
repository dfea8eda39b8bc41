package org.assur.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assur.base.Language;
import org.assur.base.Message;
import org.assur.base.Refusal;
import org.assur.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault gets its line and its cause, in every language. */
class BadFilesTest {
  private static String sample(String name) {
    return new String(Cases.bytes("format/version-1/" + name + ".mech"), StandardCharsets.UTF_8);
  }

  private static String refusal(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    Message reason = assertThrows(Refusal.class, () -> MechanismFiles.read(bytes, "f")).reason();
    assertNotEquals(reason.text(Language.RU), reason.text(Language.UK));
    return reason.text(Language.EN);
  }

  private static void assertFault(String sample, String old, String bad, int line, String cause) {
    String text = sample(sample);
    assertTrue(text.contains(old), old);
    String message = refusal(text.replaceFirst(Pattern.quote(old), bad.replace("\\n", "\n")));
    assertTrue(message.startsWith("f, line " + line + ": ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mechanism:1 | mechanism:2 | 2 | version 2, which is newer
          mechanism:1 | other | 2 | namespace
          <mech:Mechanism | <svg | 2 | not a mechanism file
          <mech:M | <!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]>\\n<mech:M | 2 | DOCTYPE
          <frame> | <frame><!DOCTYPE a> | 3 | DOCTYPE
          gravity="9.8" | gravity="-9.8" | 2 | downwards
          positions="24" | positions="0" | 2 | from 1 to
          positions="24" | positions="10000001" | 2 | limit of 10000000
          positions="24" | positions="99999999999" | 2 | too large
          positions="24" | positions="1,000" | 2 | not a whole number
          fluctuation="0.02" | fluctuation="0" | 2 | fluctuation
          output="5" | output="50" | 2 | no link 50
          x="0.3" | x="NaN" | 5 | “NaN” is not a finite number
          x="0.3" | x="1e999" | 5 | not a finite number
          x="0.3" | x="0.3f" | 5 | not a finite number
          x="0.3" | x="1e100" | 5 | beyond the limit
          x="0.3" | x="" | 5 | not a finite number
          x="0.3" | x=0.3 | 5 | malformed
          <point name="Ц" | point name="Ц" | 5 | outside any tag
          <point name="Ц" | <piont name="Ц" | 5 | Did you mean “point”
          name="Ц" | name="O" | 5 | “O” is already used
          name="Ц" | name="a b" | 5 | cannot be a name
          name="Ц" | `` | 5 | required
          radius="5" | radius="1e-300" | 7 | nearer to zero
          omega="-10" | omega="0" | 10 | must move
          sweep="720" | sweep="-90" | 10 | sign of the rate
          sweep="720" | sweep="720000" | 10 | limit of 360000
          pivot="O" | pivot="A" | 10 | joined to the frame
          xsi:type="mech:Crank" | `` | 10 | no kind
          mech:Crank | mech:Input | 10 | Unknown type
          <hinge name="A"/> | <hinge name="A"/><hinge name="Z"/> | 11 | only one <hinge>
          length="0.1" | lenght="0.1" | 12 | Did you mean “length”
          length="0.1" | \\n\\nlength="-0.1"\\n | 14 | must be positive, but is −0.1
          length="0.1" | `` | 12 | must be positive
          mass="2" | mass="-2" | 12 | cannot be negative
          number="1" | `` | 12 | required
          number="1" | number="0" | 12 | numbered from 1
          first="A" | first="Z" | 16 | “Z” is unknown
          first="A" | first="А" | 16 | Latin or Cyrillic
          first="A" | first="other.mech#A" | 16 | is unknown
          first="A" | first="D" | 16 | a later one
          first="A" | first="K" | 16 | a later one
          first="A" | first="arc" | 16 | is a guide
          first="A" | first="Ц" | 16 | Both ends
          first="A" | `` | 16 | required
          assembly="RIGHT" | assembly="UP" | 16 | LEFT, RIGHT
          number="2" | number="1" | 18 | already used
          point="K" | point="D" | 20 | not on link 2
          magnitude="90" | `` | 20 | required
          ` over="Q"` | `` | 24 | what it runs over
          <sample at="0" value="5"/> | `` | 24 | two rows
          anchor="E_1" | anchor="F" | 28 | a later one
          <link number="6"/> | `` | 43 | has 2 link(s)
          <link number="6"/> | <hinge name="Z"/><link number="6"/> | 43 | no hinge
          <link number="6"/> | <link number="6"><pose/></link> | 44 | General
          <hinge name="F"/> | `` | 49 | needs a named hinge
          firstGuide="slot" | firstGuide="arc" | 49 | only an RRP
          slotAngle="70" | slotAngle="-180" | 54 | parallel
          """)
  void faultsInDyadsAndLoads(String old, String bad, int line, String cause) {
    assertFault("dyads", old, bad, line, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          stroke="0.04" | `` | 11 | required
          stroke="0.04" | stroke="0" | 11 | must be positive
          pins="A C D" | pins="A C C" | 17 | 3 different points
          joints="E F G" | joints="E F O" | 17 | not on link 5
          joints="E F G" | joints="E F A" | 17 | hinge of another group
          <pin point="H" x="0" y="0"/> | `` | 27 | 3n = 2p
          <pose x="0.01" y="0" angle="90"/> | `` | 28 | start position
          pin point="A" | pin point="H" | 31 | this link or a later one
          pin point="H" | pin point="O" | 28 | moves freely
          camLine="wedge" | `` | 39 | Exactly one
          followerCentre="R" | followerCentre="E" | 39 | not on link 8
          camCentre="A" followerLine | camLine="wedge" followerLine | 44 | Two flat faces
          pivot="P" | guide="h" | 44 | parallel to its guide
          guide="h" camCentre | pivot="P" camCentre | 49 | centred on its pivot
          followerRadius="0.03" | followerRadius="0.2" | 49 | centres coincide
          """)
  void faultsInHigherGroups(String old, String bad, int line, String cause) {
    assertFault("higher", old, bad, line, cause);
  }

  @Test
  void aFileCutAnywhereIsCalledTruncated() {
    String text = sample("dyads").strip();
    for (int end = 1; end < text.length(); end += 7) {
      String message = refusal(text.substring(0, end));
      assertTrue(message.contains("truncated"), message);
    }
  }

  @Test
  void filesThatAreNoMechanism(@TempDir Path folder) {
    assertTrue(refusal("").contains("empty"));
    assertTrue(refusal("\uFEFF \r\n").contains("empty"));
    assertTrue(refusal("PK\3\4").contains("not a mechanism file"));
    assertTrue(refusal(sample("dyads") + " ".repeat(10 << 20)).contains("10 MB"));
    assertTrue(
        refusal(sample("dyads").replace("<frame>", "<frame>".repeat(9999))).contains("deeply"));
    assertThrows(Refusal.class, () -> MechanismFiles.load(folder));
    assertThrows(Refusal.class, () -> MechanismFiles.load(folder.resolve("none.mech")));
  }

  @Test
  void aThousandGroupsLoadAndOneMoreDoesNot() throws Refusal {
    assertEquals(1000, MechanismFiles.parse(cranks(1000), "f").getGroups().size());
    assertEquals(0, MechanismFiles.parse(cranks(0), "f").getGroups().size());
    assertTrue(refusal(cranks(1001)).contains("the limit is 1000"));
  }

  private static String cranks(int count) {
    String crank =
        "<group xsi:type='Crank' pivot='O'><hinge name='A#'/><link number='#' length='1'/></group>";
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> crank.replace("#", Integer.toString(i)))
        .collect(
            Collectors.joining(
                "\n",
                "<Mechanism xmlns='urn:assur:mechanism:1'><frame><point name='O'/></frame>",
                "</Mechanism>"));
  }
}
