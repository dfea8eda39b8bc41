package org.assur.workbench.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assur.workbench.Icons;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.commands.ECommandService;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.translation.TranslationService;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUILabel;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledItem;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jspecify.annotations.Nullable;

/** Runs the application's commands, and builds menus that offer only what can run now. */
public final class Commands {
  /** The menu of the tree and the scheme. */
  public static final String CONTEXT_MENU = "org.assur.menu.context";

  /** What a double click or Enter runs. Another bundle defines it. */
  public static final String PROPERTIES = "org.assur.command.properties";

  private final IEclipseContext context;

  public Commands(IEclipseContext context) {
    this.context = context;
  }

  /** Runs a command by its id, if it exists and can run now. */
  public boolean run(String id) {
    return run(id, Map.of());
  }

  /** The same, with its parameters by their ids. */
  public boolean run(String id, Map<String, Object> parameters) {
    ECommandService commands = context.get(ECommandService.class);
    return commands.getCommand(id).isDefined() && run(commands.createCommand(id, parameters));
  }

  /** Gives a control the shared context menu. */
  public void addContextMenu(Control control) {
    Menu menu = new Menu(control);
    control.setMenu(menu);
    menu.addListener(
        SWT.Show,
        event -> {
          Stream.of(menu.getItems()).forEach(MenuItem::dispose);
          fill(menu, itemsOf(CONTEXT_MENU));

          trim(menu);
        });
  }

  /** The elements of one of the popup menus that the start page holds for all to add to. */
  List<MMenuElement> itemsOf(String id) {
    MPart holder =
        (MPart)
            context
                .get(EModelService.class)
                .find("org.assur.part.start", context.get(MApplication.class));
    return holder.getMenus().stream()
        .filter(menu -> id.equals(menu.getElementId()))
        .flatMap(menu -> menu.getChildren().stream())
        .toList();
  }

  /** Looks up a {@code %key}; the model does that only for menus that it renders itself. */
  String translated(MMenuElement element, @Nullable String text) {
    return text == null
        ? ""
        : context.get(TranslationService.class).translate(text, element.getContributorURI());
  }

  void run(MHandledItem item) {
    run(commandOf(item));
  }

  static Optional<Image> icon(MUILabel item, int size) {
    return Optional.ofNullable(item.getIconURI())
        .filter(uri -> uri.contains("/org.assur.workbench/icons/"))
        .map(uri -> Icons.sized(uri.replaceAll(".*/|\\.svg$", ""), size));
  }

  private boolean run(ParameterizedCommand command) {
    boolean enabled = canRun(command);
    if (enabled) {
      context.get(EHandlerService.class).executeHandler(command);
    }
    return enabled;
  }

  private boolean canRun(ParameterizedCommand command) {
    return context.get(EHandlerService.class).canExecute(command);
  }

  private ParameterizedCommand commandOf(MHandledItem item) {
    Map<String, Object> parameters = new HashMap<>();
    item.getParameters()
        .forEach(parameter -> parameters.put(parameter.getName(), parameter.getValue()));
    return context
        .get(ECommandService.class)
        .createCommand(item.getCommand().getElementId(), parameters);
  }

  private void fill(Menu menu, List<MMenuElement> elements) {
    for (MMenuElement element : elements) {
      if (element instanceof MMenuSeparator) {
        separate(menu);
      } else if (element instanceof MMenu model) {
        MenuItem cascade = item(menu, SWT.CASCADE, model);
        Menu inner = new Menu(cascade);
        cascade.setMenu(inner);
        fill(inner, model.getChildren());
        trim(inner);
        if (inner.getItemCount() == 0) {
          cascade.dispose();
        }
      } else if (element instanceof MHandledMenuItem model && canRun(commandOf(model))) {
        item(menu, SWT.PUSH, model).addListener(SWT.Selection, event -> run(model));
      }
    }
  }

  private MenuItem item(Menu menu, int style, MMenuElement model) {
    MenuItem item = new MenuItem(menu, style);
    item.setText(translated(model, model.getLabel()));
    icon(model, 16).ifPresent(item::setImage);
    return item;
  }

  private static void separate(Menu menu) {
    trim(menu);
    if (menu.getItemCount() > 0) {
      new MenuItem(menu, SWT.SEPARATOR);
    }
  }

  private static void trim(Menu menu) {
    int last = menu.getItemCount() - 1;
    if (last >= 0 && (menu.getItem(last).getStyle() & SWT.SEPARATOR) != 0) {
      menu.getItem(last).dispose();
    }
  }
}
