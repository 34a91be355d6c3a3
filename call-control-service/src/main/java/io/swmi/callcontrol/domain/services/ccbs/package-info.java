/** Call control's part of call completion to busy subscriber (ETS 300 392-10-13). */
@NullMarked
package io.swmi.callcontrol.domain.services.ccbs;

import org.jspecify.annotations.NullMarked;
