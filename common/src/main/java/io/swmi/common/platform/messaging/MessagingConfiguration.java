package io.swmi.common.platform.messaging;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Gives a service its outbox and relay. A service reads a topic by declaring a {@link Subscription} bean. */
@Configuration(proxyBeanMethods = false)
@Import({Broker.class, CloudEvents.class, Outbox.class, OutboxRelay.class, InboxRunner.class, TopicRefiller.class})
public class MessagingConfiguration {}
