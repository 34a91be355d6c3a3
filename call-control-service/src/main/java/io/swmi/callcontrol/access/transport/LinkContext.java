package io.swmi.callcontrol.access.transport;

import io.swmi.callcontrol.access.link.LinkRegistry;
import io.swmi.callcontrol.access.link.SiteTraces;
import io.swmi.callcontrol.access.speech.SpeechRelay;
import io.swmi.callcontrol.runtime.Writer;
import org.springframework.stereotype.Component;

/** The services that the links of every protocol use. Each may be called from any thread. */
@Component
public record LinkContext(LinkRegistry links, Writer writer, SpeechRelay speech, SiteTraces traces) {}
