package io.swmi.subscriber.store;

import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Json;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.domain.Kind;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

/**
 * The JPA entity of an identity. Searched fields are columns; the settings are one JSON document, read and written whole.
 */
@Entity
@Table(name = "identity")
class IdentityRow {
    @Id
    private long tsi;

    @Enumerated(EnumType.STRING)
    private Kind kind = Kind.SUBSCRIBER;

    private long version;

    @SuppressWarnings("unused") // Searched by the repository.
    private String name = "";

    @ColumnTransformer(write = "?::jsonb")
    private String settings = "";

    protected IdentityRow() {}

    IdentityRow(Identity identity) {
        tsi = identity.tsi().bits();
        kind = identity.settings().kind();
        version = identity.version();
        name = identity.settings().name();
        settings = Json.text(identity.settings());
    }

    Identity identity() {
        return new Identity(new Tsi(tsi), version, Json.read(settings, kind.settings()));
    }
}
