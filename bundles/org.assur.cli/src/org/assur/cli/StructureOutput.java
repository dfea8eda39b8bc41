package org.assur.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.assur.base.Message;
import org.assur.structure.AssurGroup;
import org.assur.structure.Mobility;
import org.assur.structure.PairEntry;
import org.assur.structure.Structure;
import org.assur.structure.TextTable;

/** A structural analysis as text for a person, or as JSON, which is the same in every language. */
final class StructureOutput {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private StructureOutput() {}

  static String text(Structure structure) {
    List<String> lines = new ArrayList<>();
    table(structure.linkTable(), lines);
    table(structure.pairTable(), lines);
    structure.remarks().forEach(remark -> lines.add(remark.text()));
    lines.add(structure.counts().text());
    lines.add(Mobility.FORMULA);
    lines.add(structure.mobility().text());
    lines.add("");
    table(structure.groupTable(), lines);
    lines.add(Command.TEXTS.text("structure.formula", structure.formula().text()));
    lines.add(structure.conclusion().text());
    return String.join(System.lineSeparator(), lines);
  }

  private static void table(TextTable table, List<String> lines) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.headings().stream().map(Message::text).toList());
    table.rows().forEach(row -> rows.add(row.stream().map(Message::text).toList()));
    int[] widths = new int[table.headings().size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    lines.add(table.title().text());
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append("  ").append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length()));
      }
      lines.add(line.toString().stripTrailing());
    }
    lines.add("");
  }

  static String json(Structure structure) {
    Mobility mobility = structure.mobility();
    JsonObject root = new JsonObject();
    root.addProperty("formula", structure.formula().text());
    root.addProperty("class", structure.formula().mechanismClass());
    root.addProperty("mobility", mobility.value());
    root.addProperty("n", mobility.links());
    root.addProperty("p5", mobility.lowerPairs());
    root.addProperty("p4", mobility.higherPairs());
    root.addProperty("chebyshev", mobility.text());
    root.add("links", array(structure.links(), StructureOutput::link));
    root.add("pairs", array(structure.pairs(), StructureOutput::pair));
    root.add("groups", array(structure.formula().groups(), StructureOutput::group));
    return GSON.toJson(root);
  }

  private static JsonObject link(Structure.LinkEntry link) {
    JsonObject object = new JsonObject();
    object.addProperty("number", link.number());
    object.addProperty("name", word(link.role()));
    object.addProperty("motion", word(link.movement()));
    object.addProperty("input", link.input());
    return object;
  }

  private static JsonObject pair(PairEntry pair) {
    JsonObject object = new JsonObject();
    object.addProperty("name", pair.letter());
    object.add("links", GSON.toJsonTree(List.of(pair.first(), pair.second())));
    object.addProperty("kind", word(pair.kind()));
    object.addProperty("class", pair.pairClass());
    return object;
  }

  private static JsonObject group(AssurGroup group) {
    JsonObject object = new JsonObject();
    object.addProperty("symbol", group.symbol());
    object.add("links", GSON.toJsonTree(group.links()));
    object.addProperty("class", group.groupClass());
    if (!group.isInput()) {
      object.addProperty("order", group.order());
    }
    if (group.kind() > 0) {
      object.addProperty("kind", group.kind());
      object.addProperty("pairs", group.pairs());
    }
    return object;
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonObject> form) {
    JsonArray array = new JsonArray();
    items.stream().map(form).forEach(array::add);
    return array;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
