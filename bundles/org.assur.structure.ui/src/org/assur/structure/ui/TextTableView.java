package org.assur.structure.ui;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.assur.base.Message;
import org.assur.structure.TextTable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows a {@link TextTable} in a grid layout, and reports the row that the user picks. */
final class TextTableView {
  private static final int PADDING = 18;

  private final Table table;

  TextTableView(Composite parent, String id, IntConsumer picked) {
    table = new Table(parent, SWT.FULL_SELECTION | SWT.MULTI);
    table.setData("id", id);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem item) {
            picked.accept(table.indexOf(item));
          }
        });
  }

  void show(TextTable content) {
    table.removeAll();
    for (int i = table.getColumnCount(); i < content.headings().size(); i++) {
      new TableColumn(table, SWT.LEFT).setText(content.headings().get(i).text());
    }
    for (List<Message> row : content.rows()) {
      new TableItem(table, SWT.NONE)
          .setText(row.stream().map(Message::text).toArray(String[]::new));
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + PADDING);
    }
  }

  void select(IntPredicate rows) {
    table.deselectAll();
    table.select(IntStream.range(0, table.getItemCount()).filter(rows).toArray());
  }
}
