/** The rules that a mechanism must meet before it is analysed. */
package org.assur.model.validation;
