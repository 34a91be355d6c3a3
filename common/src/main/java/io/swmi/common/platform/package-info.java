/** What every service stands on, as Spring auto-configuration. */
@NullMarked
package io.swmi.common.platform;

import org.jspecify.annotations.NullMarked;
