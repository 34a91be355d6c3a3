/** The audit log of changes, and of reads of incidents. */
@NullMarked
package io.swmi.common.platform.audit;

import org.jspecify.annotations.NullMarked;
