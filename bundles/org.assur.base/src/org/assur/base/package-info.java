/** Values that every bundle shares: messages, numbers, vectors, tables and safe writing. */
package org.assur.base;
