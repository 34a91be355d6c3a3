/** Servers, clients and ArchUnit rules for the tests of every module. */
@NullMarked
package io.swmi.testing;

import org.jspecify.annotations.NullMarked;
