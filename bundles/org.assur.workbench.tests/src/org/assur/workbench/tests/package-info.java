/** Tests that drive the real window. */
package org.assur.workbench.tests;
