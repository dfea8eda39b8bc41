package org.assur.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assur.base.Vec;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Finds and operates widgets as a user would, from the test's thread. Each search waits. */
public final class Widgets {
  private Widgets() {}

  /** The visible control in any window that has {@code setData("id", id)}. */
  public static <T extends Control> T byId(Class<T> type, String id) {
    return first(
        "the control " + id,
        () -> Stream.of(Bench.display().getShells()).flatMap(shell -> all(shell, type).stream()),
        control -> id.equals(control.getData("id")));
  }

  /** The first visible control of a type under a root. */
  public static <T extends Control> T find(Control root, Class<T> type) {
    return find(root, type, control -> true);
  }

  public static <T extends Control> T find(Control root, Class<T> type, Predicate<T> test) {
    return first("a " + type.getSimpleName(), () -> all(root, type).stream(), test);
  }

  /** The visible controls of a type under a root, now. */
  public static <T extends Control> List<T> all(Control root, Class<T> type) {
    return Bench.ui(
        () ->
            under(root)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast)
                .toList());
  }

  /** The control of a type that comes next after the label with a text. */
  public static <T extends Control> T after(Control root, String label, Class<T> type) {
    return first(
        "the field " + label,
        () ->
            all(root, Control.class).stream()
                .dropWhile(
                    control -> !(control instanceof Label l && plain(l.getText()).equals(label)))
                .skip(1)
                .filter(type::isInstance)
                .map(type::cast),
        control -> true);
  }

  /** The open dialog or further window whose title contains a text. */
  public static Shell dialog(String title) {
    return first(
        "the dialog " + title, () -> dialogs().stream(), shell -> shell.getText().contains(title));
  }

  /** The windows besides the main one, now. */
  public static List<Shell> dialogs() {
    return Bench.ui(
        () ->
            Stream.of(Bench.display().getShells())
                .filter(
                    shell ->
                        shell.isVisible()
                            && shell.getMenuBar() == null
                            && !shell.getText().isEmpty())
                .toList());
  }

  public static Button button(Control root, String label) {
    return first(
        "the button " + label,
        () -> all(root, Button.class).stream(),
        b -> plain(b.getText()).equals(label));
  }

  /** Presses a button once it is enabled; a check box or radio button is switched. */
  public static void click(Control root, String label) {
    click(button(root, label));
  }

  public static void click(Button button) {
    Bench.await("the button to be enabled", button::isEnabled);
    Bench.post(
        () -> {
          if ((button.getStyle() & SWT.RADIO) != 0) {
            for (Control sibling : button.getParent().getChildren()) {
              if (sibling instanceof Button other
                  && (other.getStyle() & SWT.RADIO) != 0
                  && other.getSelection()) {
                other.setSelection(false);
                other.notifyListeners(SWT.Selection, new Event());
              }
            }
          }
          button.setSelection(!button.getSelection());
          button.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Presses the tool whose tooltip starts with a text. */
  public static void tool(Control root, String tip) {
    ToolItem item =
        first(
            "the tool " + tip,
            () -> all(root, ToolBar.class).stream().flatMap(bar -> Stream.of(bar.getItems())),
            tool -> tool.isEnabled() && String.valueOf(tool.getToolTipText()).startsWith(tip));
    Bench.post(
        () -> {
          item.setSelection(!item.getSelection());
          item.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Follows the link whose text contains a label. */
  public static void link(Control root, String label) {
    Pattern anchor = Pattern.compile("<a(?: href=\"([^\"]*)\")?>" + Pattern.quote(label));
    Function<org.eclipse.swt.widgets.Link, Matcher> search =
        l -> anchor.matcher(l.getText().replace('\u00a0', ' '));
    org.eclipse.swt.widgets.Link link =
        find(root, org.eclipse.swt.widgets.Link.class, l -> search.apply(l).find());
    Bench.post(
        () -> {
          Event event = new Event();
          event.text = search.apply(link).results().findFirst().orElseThrow().group(1);
          link.notifyListeners(SWT.Selection, event);
        });
  }

  /** Replaces the text in the field after a label. */
  public static void type(Control root, String label, String value) {
    Text field = after(root, label, Text.class);
    Bench.run(() -> field.setText(value));
  }

  /** Chooses the entry of a combo box that starts with a text. */
  public static void choose(Combo combo, String entry) {
    Bench.post(
        () -> {
          combo.select(
              combo.indexOf(
                  Stream.of(combo.getItems())
                      .filter(i -> i.startsWith(entry))
                      .findFirst()
                      .orElseThrow()));
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Turns to the tab, of either kind, whose title starts with a text. */
  public static void tab(Control root, String title) {
    org.eclipse.swt.widgets.Item tab =
        first(
            "the tab " + title,
            () ->
                Stream.<org.eclipse.swt.widgets.Item>concat(
                    all(root, CTabFolder.class).stream().flatMap(f -> Stream.of(f.getItems())),
                    all(root, TabFolder.class).stream().flatMap(f -> Stream.of(f.getItems()))),
            item -> plain(item.getText()).startsWith(title));
    Bench.post(
        () -> {
          Event event = new Event();
          event.item = tab;
          if (tab instanceof CTabItem item) {
            item.getParent().setSelection(item);
            item.getParent().notifyListeners(SWT.Selection, event);
          } else if (tab instanceof TabItem item) {
            item.getParent().setSelection(item);
            item.getParent().notifyListeners(SWT.Selection, event);
          }
        });
  }

  /** Sends a mouse event such as {@code SWT.MouseDown}, of the left button, to a control. */
  public static void mouse(Control control, int type, Vec at, int count) {
    Event event = new Event();
    event.x = (int) Math.round(at.x());
    event.y = (int) Math.round(at.y());
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.count = count;
    Bench.post(() -> control.notifyListeners(type, event));
  }

  /**
   * Sends a key such as {@code SWT.ESC}, with modifiers such as {@code SWT.SHIFT}, to a control.
   */
  public static void key(Control control, int code, int modifiers) {
    Event event = new Event();
    event.keyCode = code;
    event.character = code < Character.MAX_VALUE ? (char) code : 0;
    event.stateMask = modifiers;
    Bench.post(() -> control.notifyListeners(SWT.KeyDown, event));
  }

  /** All the text in the visible labels, links and fields under a root. */
  public static String text(Control root) {
    return Bench.ui(
        () ->
            all(root, Control.class).stream()
                .map(Widgets::textOf)
                .collect(Collectors.joining("\n"))
                .strip());
  }

  /** Picks from a menu, such as a control's context menu, by labels. The item must be enabled. */
  public static void pick(Menu root, String... path) {
    List<Menu> opened = new ArrayList<>();
    MenuItem item = null;
    for (String label : path) {
      Menu menu = item == null ? root : Bench.ui(item::getMenu);
      opened.add(0, menu);
      List<String> labels = labels(menu);
      int index = labels.contains(label) ? labels.indexOf(label) : indexOfPrefix(labels, label);
      assertTrue(index >= 0, label + " is not among " + labels);
      item = Bench.ui(() -> menu.getItem(index));
    }
    MenuItem chosen = item;
    assertTrue(Bench.ui(chosen::isEnabled), String.join(" > ", path) + " is disabled");
    Bench.post(
        () -> {
          opened.forEach(menu -> menu.notifyListeners(SWT.Hide, new Event()));
          chosen.setSelection(!chosen.getSelection());
          chosen.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** The labels that a menu shows when it is opened now. */
  public static List<String> labels(Menu menu) {
    return Bench.ui(
        () -> {
          menu.notifyListeners(SWT.Show, new Event());
          return Stream.of(menu.getItems()).map(item -> plain(item.getText())).toList();
        });
  }

  private static int indexOfPrefix(List<String> labels, String start) {
    return IntStream.range(0, labels.size())
        .filter(i -> labels.get(i).startsWith(start))
        .findFirst()
        .orElse(-1);
  }

  private static String plain(String label) {
    return label.replaceAll("&|\t.*|…|:$", "").strip();
  }

  private static String textOf(Control control) {
    if (control instanceof Label label) {
      return label.getText();
    }
    if (control instanceof CLabel label) {
      return Objects.toString(label.getText(), "");
    }
    if (control instanceof org.eclipse.swt.widgets.Link link) {
      return link.getText();
    }
    if (control instanceof StyledText text) {
      return text.getText();
    }
    return control instanceof Text text ? text.getText() : "";
  }

  private static Stream<Control> under(Control root) {
    Stream<Control> children =
        root instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.empty();
    return Stream.concat(Stream.of(root), children.flatMap(Widgets::under));
  }

  private static <T> T first(String what, Supplier<Stream<T>> candidates, Predicate<T> test) {
    List<T> found = new ArrayList<>();
    Bench.await(what, () -> found.addAll(candidates.get().filter(test).limit(1).toList()));
    return found.get(0);
  }
}
