package org.assur.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.assur.base.Message;
import org.assur.base.Refusal;
import org.assur.base.Unit;
import org.assur.base.input.InputFile;
import org.assur.gallery.Design;
import org.assur.gallery.Dimension;
import org.assur.gallery.Machine;
import org.assur.gallery.Measure;
import org.assur.model.io.Values;
import org.assur.model.mechanism.Mechanism;
import org.assur.model.mechanism.Slider;
import org.assur.model.validation.Validation;
import org.assur.sheet.TitlePage;
import org.assur.tables.Grid.Heading;
import org.assur.tables.read.Grid;
import org.assur.tables.read.Header;
import org.assur.tables.read.Row;

/** Reads a teacher's table: what each column means, and an entry for each row. */
final class VariantTable {
  private final Grid grid;
  private final Origin origin;
  private final Header header;
  private final Map<Role, Integer> roles = new HashMap<>();
  private final Map<Integer, Dimension> dimensions = new LinkedHashMap<>();
  private final Map<Integer, String> targets = new LinkedHashMap<>();
  private final Map<Integer, Measure> measures = new HashMap<>();
  private final Set<Message> remarks = new LinkedHashSet<>();

  VariantTable(Grid grid, Origin origin) throws Refusal {
    this.grid = grid;
    this.origin = origin;
    header =
        grid.header(this::isKnown)
            .orElseThrow(() -> new Refusal(Batch.TEXTS.message("noHeader", grid.source())));
    Mechanism specimen = origin.specimen();
    Set<Object> taken = new HashSet<>();
    for (int column = 0; column < header.row().cells().size(); column++) {
      Optional<Object> meaning = learn(column, specimen);
      if (meaning.isPresent() && !taken.add(meaning.get())) {
        throw grid.refusal(header.row(), Batch.TEXTS.message("twice", header.row().cell(column)));
      }
    }
    if (!origin.needed().isEmpty() && origin.needed().stream().noneMatch(roles::containsKey)) {
      throw grid.refusal(header.row(), Batch.TEXTS.message("noCodes"));
    }
    if (origin instanceof Origin.Copy && measures.isEmpty() && targets.isEmpty()) {
      throw new Refusal(Batch.TEXTS.message("noHeader", grid.source()));
    }
    if (header.body().isEmpty()) {
      throw grid.refusal(header.row(), Batch.TEXTS.message("noRows"));
    }
  }

  Roster roster() {
    List<Entry> entries = new ArrayList<>();
    for (Row row : header.body()) {
      entries.add(entry(row, entries.size() + 1));
    }
    return new Roster(entries, List.copyOf(remarks));
  }

  private boolean isKnown(String heading) {
    String name = Header.name(heading);
    return origin.dimension(name).isPresent()
        || Role.of(heading).isPresent()
        || Target.looksLikeOne(name);
  }

  /** Notes what a column means, and returns something that is equal for two that mean the same. */
  private Optional<Object> learn(int column, Mechanism specimen) throws Refusal {
    String heading = header.row().cell(column);
    String name = Header.name(heading);
    Optional<Dimension> dimension = origin.dimension(name);
    Optional<Role> role = Role.of(heading);
    if (dimension.isPresent()) {
      dimensions.put(column, dimension.get());
      measure(column, dimension.get().unit());
      return Optional.of(dimension.get());
    }
    if (role.isPresent() && role.get() == Role.POSITION) {
      roles.put(Role.POSITION, column);
      measure(
          column,
          specimen.getGroups().stream().limit(1).anyMatch(Slider.class::isInstance)
              ? Unit.LENGTH
              : Unit.ANGLE);
      return Optional.of(Role.POSITION);
    }
    if (role.isPresent()) {
      // "Variant" counts for more than a running "№" beside it.
      if (!roles.containsKey(role.get())
          || Header.matches(heading, Machine.VARIANT.toArray(String[]::new))) {
        roles.put(role.get(), column);
      }
    } else if (Target.looksLikeOne(name)) {
      Target target = target(specimen, name);
      targets.put(column, name);
      if (target.isNumber()) {
        measure(column, target.unit());
      }
      return Optional.of(List.of(target.object(), target.attribute()));
    } else if (header.body().stream().anyMatch(row -> !row.cell(column).isEmpty())) {
      remarks.add(
          at(header.row(), Batch.TEXTS.message("copied", column + 1, InputFile.excerpt(heading))));
    }
    return Optional.empty();
  }

  private Target target(Mechanism specimen, String name) throws Refusal {
    try {
      return Target.find(specimen, name);
    } catch (Refusal e) {
      throw grid.refusal(header.row(), e.reason());
    }
  }

  private void measure(int column, Unit unit) throws Refusal {
    measures.put(column, Measure.of(grid, header.row(), column, unit));
  }

  private Entry entry(Row row, int index) {
    String variant = cell(row, Role.VARIANT).isEmpty() ? "" + index : cell(row, Role.VARIANT);
    Map<Heading, Object> given = new LinkedHashMap<>();
    try {
      Optional<Design> design = design(row);
      if (design.isPresent()) {
        variant = design.get().variant().isEmpty() ? variant : design.get().variant();
        given.putAll(Headings.of(design.get().named(variant)));
        design.get().machine().caveat().ifPresent(remarks::add);
      }
    } catch (Refusal e) {
      // The entry's maker meets the same refusal, and reports it.
      given.clear();
    }
    given.put(Role.VARIANT.heading(), Headings.label(variant));
    copy(row, given);
    Map<TitlePage.Field, String> title = new HashMap<>();
    title.put(TitlePage.Field.VARIANT, variant);
    title.put(TitlePage.Field.STUDENT, cell(row, Role.STUDENT));
    title.put(TitlePage.Field.GROUP, cell(row, Role.GROUP));
    Object machine = given.get(Role.ASSIGNMENT.heading());
    String name =
        ((machine == null ? "" : machine + "-") + variant + " " + cell(row, Role.STUDENT)).strip();
    String label = variant;
    Message place =
        Batch.TEXTS.message("place", grid.source(), row.line(), InputFile.excerpt(label));
    return new Entry(name, place, given, title, () -> task(row, label));
  }

  /** Puts the row's own cells into the key: numbers where they can be read, else as they stand. */
  private void copy(Row row, Map<Heading, Object> given) {
    for (int column = 0; column < header.row().cells().size(); column++) {
      String heading = header.row().cell(column);
      String cell = row.cell(column);
      Measure measure = measures.get(column);
      Optional<Role> role = Role.of(heading).filter(r -> !measures.containsKey(roles.get(r)));
      if (cell.isEmpty() && (measure != null || targets.containsKey(column))) {
        remarks.add(at(row, Batch.TEXTS.message("emptyCell", heading)));
      } else if (measure != null) {
        Dimension dimension = dimensions.get(column);
        String name = dimension == null ? Header.name(heading) : dimension.name();
        given.put(Headings.given(name, measure.unit()), numberOrText(measure, row, column));
      } else if (role.isPresent() && Objects.equals(roles.get(role.get()), column)) {
        given.put(role.get().heading(), Headings.label(cell));
      } else if (!heading.isEmpty()) {
        given.put(Headings.given(heading, Unit.NONE), Headings.label(cell));
      }
    }
  }

  private Object numberOrText(Measure measure, Row row, int column) {
    try {
      return measure.read(grid, row, column);
    } catch (Refusal e) {
      return row.cell(column);
    }
  }

  private Optional<Design> design(Row row) throws Refusal {
    List<Integer> filled =
        dimensions.keySet().stream().filter(c -> !row.cell(c).isEmpty()).toList();
    Optional<Design> start = origin.design(role -> cell(row, role), filled.size());
    if (start.isEmpty()) {
      return start;
    }
    Design design = start.get();
    for (int column : filled) {
      design = design.with(Objects.requireNonNull(dimensions.get(column)), number(row, column));
    }
    return Optional.of(design);
  }

  private Entry.Task task(Row row, String variant) throws Refusal {
    if (row.cells().size() > header.row().cells().size()
        && grid.isNumber(row, row.cells().size() - 1)) {
      throw new Refusal(Batch.TEXTS.message("spareCells"));
    }
    Optional<Design> design = design(row);
    Mechanism mechanism =
        design.isPresent() ? design.get().named(variant).mechanism() : origin.specimen();
    for (Map.Entry<Integer, String> column : targets.entrySet()) {
      String cell = row.cell(column.getKey());
      if (!cell.isEmpty()) {
        Target target = Target.find(mechanism, column.getValue());
        target.set(
            target.isNumber()
                ? number(row, column.getKey())
                : choice(target, column.getValue(), cell));
      }
    }
    Validation.require(mechanism);
    Entry.Task task = Entry.Task.atStart(mechanism);
    return cell(row, Role.POSITION).isEmpty()
        ? task
        : new Entry.Task(mechanism, number(row, roles.getOrDefault(Role.POSITION, -1)));
  }

  private static Object choice(Target target, String heading, String cell) throws Refusal {
    try {
      return Values.parse(target.attribute(), cell);
    } catch (Refusal e) {
      throw new Refusal(Batch.TEXTS.message("named", heading, e.reason()), e);
    }
  }

  private double number(Row row, int column) throws Refusal {
    try {
      return Objects.requireNonNull(measures.get(column)).read(grid, row, column);
    } catch (Refusal e) {
      Message cause = InputFile.cause(e.reason());
      throw new Refusal(Batch.TEXTS.message("named", header.row().cell(column), cause), e);
    }
  }

  private String cell(Row row, Role role) {
    return row.cell(roles.getOrDefault(role, -1));
  }

  private Message at(Row row, Message message) {
    return InputFile.at(grid.source(), row.line(), message);
  }
}
