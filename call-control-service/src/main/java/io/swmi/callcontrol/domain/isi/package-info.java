/** Calls, users and groups across SwMIs. A trunk is a resource like a cell, and a remote party is located on it. */
@NullMarked
package io.swmi.callcontrol.domain.isi;

import org.jspecify.annotations.NullMarked;
