/** What the tests of every module share. */
@NullMarked
package io.swmi.testing;

import org.jspecify.annotations.NullMarked;
