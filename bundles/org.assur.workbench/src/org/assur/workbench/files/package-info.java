/** Opening, saving, watching and recovering files. */
package org.assur.workbench.files;
