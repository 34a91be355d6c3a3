/** What the operator decides for the whole network. */
@NullMarked
package io.swmi.callcontrol.domain.policy;

import org.jspecify.annotations.NullMarked;
