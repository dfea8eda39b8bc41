/** Loading and saving: bytes, text, elements of the current version, then the model. */
package org.assur.model.io;
