/** Building groups: what they attach to, dimensions that assemble, and their assemblies. */
package org.assur.editing.groups;
