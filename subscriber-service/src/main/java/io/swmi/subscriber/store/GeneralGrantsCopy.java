package io.swmi.subscriber.store;

import io.swmi.common.messages.CrtGrants;
import io.swmi.common.platform.Json;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** A local copy of the CRV grants that call control's policy makes generally available, for interrogations. */
@Component
public final class GeneralGrantsCopy {
    private final JdbcClient jdbc;

    GeneralGrantsCopy(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public CrtGrants get() {
        return Json.read(
                jdbc.sql("SELECT crt FROM general_grants").query(String.class).single(), CrtGrants.class);
    }

    public void set(CrtGrants grants) {
        jdbc.sql("UPDATE general_grants SET crt = ?::jsonb")
                .param(Json.text(grants))
                .update();
    }
}
