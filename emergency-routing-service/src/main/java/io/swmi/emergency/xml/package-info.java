/** XML from outside, and the location objects in it. */
@NullMarked
package io.swmi.emergency.xml;

import org.jspecify.annotations.NullMarked;
