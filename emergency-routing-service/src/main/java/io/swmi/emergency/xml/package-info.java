/** Parses and writes XML and its location objects. */
@NullMarked
package io.swmi.emergency.xml;

import org.jspecify.annotations.NullMarked;
