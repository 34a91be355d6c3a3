package io.swmi.subscriber.api;

import io.swmi.subscriber.domain.HangTime;
import org.springframework.boot.jackson.JacksonComponent;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Tells {@code "hangSeconds": null}, which takes a group's hang time away, from a body without the field, which keeps it. */
@JacksonComponent
final class HangTimeReader extends ValueDeserializer<HangTime> {
    @Override
    public HangTime deserialize(JsonParser parser, DeserializationContext context) {
        return new HangTime(context.readValue(parser, Integer.class));
    }

    @Override
    public HangTime getNullValue(DeserializationContext context) {
        return HangTime.NONE;
    }
}
