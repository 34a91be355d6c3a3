/** Peers, and what may cross the border to and from them. */
@NullMarked
package io.swmi.isi.domain;

import org.jspecify.annotations.NullMarked;
