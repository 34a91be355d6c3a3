package io.swmi.callcontrol.access.sitelink;

import io.swmi.callcontrol.runtime.Writer;
import org.springframework.stereotype.Component;

/** What every link's reader needs. */
@Component
public record Switchboard(Links links, Writer writer, Speech speech, SiteTraces traces) {}
