/** The rules, as a function of state, command and time. One thread runs them, so nothing here locks. */
@NullMarked
package io.swmi.callcontrol.domain;

import org.jspecify.annotations.NullMarked;
