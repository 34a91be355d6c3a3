package io.swmi.common.messages;

/** Why a CCBS request was refused, or has ended without its call. */
public enum CcbsReason {
    NO_BUSY_CALL,
    NOT_SUBSCRIBED,
    DUPLICATE,
    QUEUE_FULL,
    NOT_AVAILABLE,
    NO_SUCH_REQUEST,
    NOT_YOUR_REQUEST,
    NOT_RECALLING,
    ENDED,
    CANCELLED_BY_USER,
    CANCELLED_BY_OPERATOR,
    RECALL_DECLINED,
    RECALL_UNANSWERED,
    DURATION_EXPIRED,
    RIGHT_WITHDRAWN,
    TARGET_DELETED,
    CALL_FAILED
}
