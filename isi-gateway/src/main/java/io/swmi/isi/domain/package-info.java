/** Peers, and the checks and mappings for the messages to and from them. */
@NullMarked
package io.swmi.isi.domain;

import org.jspecify.annotations.NullMarked;
