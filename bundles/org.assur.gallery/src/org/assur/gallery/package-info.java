/** Examples and coursework machines. */
package org.assur.gallery;
