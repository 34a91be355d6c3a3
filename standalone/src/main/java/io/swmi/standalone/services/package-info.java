/** The list of services, which the clients and the launch code share. */
@NullMarked
package io.swmi.standalone.services;

import org.jspecify.annotations.NullMarked;
