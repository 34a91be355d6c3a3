package io.swmi.callcontrol.site;

import io.swmi.callcontrol.writer.Writer;
import org.springframework.stereotype.Component;

/** What every link's reader needs. */
@Component
public record Switchboard(Links links, Writer writer, Speech speech, SiteTraces traces) {}
