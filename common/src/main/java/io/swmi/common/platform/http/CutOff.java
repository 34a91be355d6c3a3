package io.swmi.common.platform.http;

/** Why a client was cut off or refused by a limit. It is the label of {@code swmi.http.cutoffs}. */
enum CutOff {
    SLOW_HEAD,
    SLOW_BODY,
    SLOW_READER,
    TOO_MANY_SLOW_REQUESTS,
    TOO_MANY_CONNECTIONS,
    TOO_MANY_REQUESTS,
    TOO_MANY_BODIES
}
