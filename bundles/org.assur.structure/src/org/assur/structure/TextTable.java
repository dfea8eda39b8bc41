package org.assur.structure;

import java.util.List;
import org.assur.base.Message;

/** A table of words, as the view, the command line and the note show it. */
public record TextTable(Message title, List<Message> headings, List<List<Message>> rows) {}
