/** The web server's limits, which keep slow or numerous clients from using up its threads, connections and memory. */
@NullMarked
package io.swmi.common.platform.http;

import org.jspecify.annotations.NullMarked;
