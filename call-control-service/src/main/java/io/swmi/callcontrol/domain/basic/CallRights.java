package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Bearer;
import io.swmi.common.messages.Profile;
import org.jspecify.annotations.Nullable;

/** What a subscriber's profile lets it do in calls. No emergency is asked these questions. */
public final class CallRights {
    private CallRights() {}

    /** Why the user may not make such a call; null if it may. */
    public static @Nullable String denialOfCalling(Profile.Subscriber user, Bearer bearer) {
        if (user.barred()) {
            return "is barred";
        }
        return bearer.broadcast() && !user.broadcast() ? "is denied broadcast calls" : denialOfService(user, bearer);
    }

    /** Why the user may take no part in such a call; null if it may (ETS 300 392-10-24, 4.2.1). */
    static @Nullable String denialOfService(Profile.Subscriber user, Bearer bearer) {
        if (!user.services().contains(bearer.service())) {
            return "does not have the basic service " + bearer.service();
        }
        return bearer.duplex() && !user.duplex() ? "is denied duplex calls" : null;
    }

    /** Why the user may only listen to a group call; null if it may talk. */
    static @Nullable String denialOfTalking(Profile.Subscriber user, Bearer bearer) {
        return user.barred() ? "is barred" : denialOfService(user, bearer);
    }
}
