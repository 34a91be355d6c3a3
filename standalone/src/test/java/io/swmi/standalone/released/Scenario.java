package io.swmi.standalone.released;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import io.swmi.testing.SiteProbe;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What users do with a release, so that it stores one of each kind of thing. {@link DataCompatibility} goes on from here. */
final class Scenario {
    static final String NETWORK = "901-1";
    static final String PEER = "901-2";
    static final String REPEATED_SETUP = "{'calling':1,'called':2,'priority':5,'crv':2}";
    static final int BREW_USER = 100_000_001;
    static final String BREW_PASSWORD = "a-password-that-only-the-tests-use";

    private static final long SHORT_SECONDS = TimeShift.SHORT_TIMER.toSeconds() / 2;

    /** For the {@link Notes}. */
    final Map<String, String> names = new TreeMap<>();

    private final Apis apis;
    private final Http calls;

    Scenario(Apis apis) {
        this.apis = apis;
        calls = apis.calls();
    }

    void provisionIdentities() {
        Http api = apis.subscribers();
        api.put("service-profiles/patrol", "{'maxPriority':14,'ccbs':true,'crt':[{'default':1,'max':3}]}")
                .ok();
        api.post("subscribers/ranges", "{'first':1,'last':34,'settings':{'serviceProfile':'patrol'}}")
                .ok();
        api.put("subscribers/50", "{'name':'Équipe 5','emergency':false,'forwarding':{'unconditional':17}}")
                .ok();
        api.put("subscribers/51", "{'barred':true}").ok();
        api.put("subscribers/52", "{}").ok();
        api.delete("subscribers/52").ok();
        api.put("groups/2001", "{'name':'Fire 1','members':[11,12,13],'crt':[{'default':2}]}")
                .ok();
        api.put("groups/2002", "{'name':'Open to all','membersMayRaiseCrv':true}")
                .ok();
        api.put("groups/2003", "{'name':'Pilots','members':[14]}").ok();
        eventually(() -> calls.get("profiles/2003").ok());
    }

    void provisionCells() {
        calls.put("policy", policy("")).ok();
        calls.put("cells/harbour", "{'channels':20,'latitude':51.23,'longitude':2.92}")
                .ok();
        Stream.of("quay", "pier")
                .forEach(cell -> calls.put("cells/" + cell, "{'channels':1,'queueSeconds':600}")
                        .ok());
        calls.put("cells/dock", "{'channels':1,'queueSeconds':%d}", SHORT_SECONDS)
                .ok();
        calls.put("sites/brew", "{'cell':'pier','brew':{'user':%d,'password':'%s'}}", BREW_USER, BREW_PASSWORD)
                .ok();
        names.put("site token", SiteProbe.provision(calls, "harbour"));
        register("harbour", "", IntStream.concat(IntStream.rangeClosed(1, 10), IntStream.rangeClosed(15, 20)));
        register("harbour", "", IntStream.of(51));
        register("harbour", "2001", IntStream.of(13));
        register("harbour", "2003", IntStream.of(14));
        register("quay", "", IntStream.rangeClosed(21, 24));
        register("pier", "", IntStream.rangeClosed(25, 28));
        register("dock", "", IntStream.rangeClosed(31, 34));
    }

    void routeEmergencies() {
        Http api = apis.emergency();
        String area = "{'type':'Polygon','coordinates':[[[2.5,51.0],[3.1,51.0],[3.1,51.4],[2.5,51.4],[2.5,51.0]]]}";
        api.put("psaps/coast", "{'name':'Coast','uri':'sip:coast@psap.example','tetra':20,'area':%s}", area)
                .ok();
        api.put("psaps/national", "{'name':'National','uri':'sip:national@psap.example','default':true}")
                .ok();
        api.put("mobile-cells/206-01-100-7", "{'latitude':51.23,'longitude':2.92}")
                .ok();
        api.put("wlan-nodes/020000000001", "{'latitude':51.2,'longitude':2.9}").ok();
        api.put("emergency-numbers/206", "{'numbers':[{'number':'101','service':'urn:service:sos.police'}]}")
                .ok();

        keepIncident("phone's incident", "+32470000001");
        sendAml(apis, "51.21734");
        String msd = "0324101A1C104069CABCE14B00000000002C8DA69046922BFCFC8205106300B6007D2017A80C";
        api.with("Content-Type", "application/octet-stream")
                .send(
                        "POST",
                        "ecall/msd",
                        HttpRequest.BodyPublishers.ofByteArray(HexFormat.of().parseHex(msd)))
                .ok();
        eventually(() -> assertThat(dial112("radio's incident", 5)).isEqualTo(NETWORK + "-20"));
        eventually(() -> api.get("incidents/" + name("radio's incident")).ok());
    }

    static void sendAml(Apis apis, String latitude) {
        String aml = "A\\'ML=1;lt=+" + latitude + ";lg=+2.91862;rd=12;top=20200101120000;lc=68;pm=G;"
                + "si=206010000000000;ei=490154200000000;mcc=206;mnc=01;ml=127";
        apis.emergency()
                .post("aml/sms", "{'from':'+32470000001','to':'112','text':'%s'}", aml)
                .ok();
    }

    void callAndAskForCcbs() {
        Http.Reply first = calls.with("Idempotency-Key", "first").post("calls", REPEATED_SETUP);
        act(keep("released call", first), "answer", 2);
        act(name("released call"), "release", 1);
        connect("connected call", 1, 2);

        try (SiteProbe site = site()) {
            site.send("[{'type':'REGISTER','from':11,'groups':[2001]},{'type':'REGISTER','from':12,'groups':[2001]}]");
            site.await("REGISTERED");
            site.await("REGISTERED");
        }
        setCcbsDuration(86_400);
        names.put("refusal to ask about", meetBusyUser(4));
        apis.ccbs()
                .delete("ccbs-requests/" + askForCcbs("ended request", meetBusyUser(6), 6))
                .ok();
        askForCcbs("waiting request", meetBusyUser(3), 3);
        askForCcbs("unread request", meetBusyUser(12), 12);
        askForCcbs("unsent request", meetBusyUser(15), 15);
    }

    /** One of the peer's users comes here, and one of ours goes there. */
    void migrate(Apis peer) {
        peer.subscribers().put("subscribers/7", "{'name':'Visitor'}").ok();
        peer.calls().put("cells/abroad", "{}").ok();
        eventually(() -> peer.calls().get("profiles/7").ok());
        peer.isi().put("peers/" + NETWORK, "{}").ok();
        apis.isi()
                .put("peers/" + PEER, "{'circuits':4,'reaches':['901-3'],'maxCrv':2,'priorityIn':{'14':12}}")
                .ok();
        eventually(
                () -> calls.put("registrations/901-2-7", "{'cell':'harbour'}").ok());
        eventually(() ->
                peer.calls().put("registrations/901-1-30", "{'cell':'abroad'}").ok());
    }

    /** While the CCBS service, emergency routing and the gateway are down. */
    void leaveUnreadByTheOthers() {
        calls.post("messages", "{'from':1,'to':'901-2-8','status':32770}").ok();
        dial112("unread incident", 6);
        try (SiteProbe site = site()) {
            site.send(
                    "[{'type':'U-FACILITY','from':12,'ccbs':'CANCEL'},{'type':'REGISTER','from':11,'groups':[2001]}]");
            site.await("REGISTERED");
        }
        eventually(() -> assertThat(calls.metric("swmi_outbox_rows")).isZero());
    }

    /** While call control is down. */
    void leaveUnreadByCallControl() {
        apis.subscribers().put("subscribers/60", "{'maxPriority':6}").ok();
    }

    /** While Kafka is down. */
    void leaveUnsent() {
        apis.subscribers().put("subscribers/61", "{'maxPriority':7}").ok();
        calls.put("policy", policy(",'crt':[{'default':1}]")).ok();
        apis.ccbs().delete("ccbs-requests/" + name("unsent request")).ok();
        // The service itself refuses the push, which so stays unsent.
        names.put("webhook", "http://127.0.0.1:" + apis.emergency().port() + "/no-webhook");
        Http.Reply webhook = apis.emergency().put("psaps/coast/webhook", "{'url':'%s'}", name("webhook"));
        names.put("webhook secret", webhook.ok().at("/secret"));
        keepIncident("unsent incident", "+32470000002");
        apis.isi().put("peers/901-5", "{'circuits':9}").ok();
        eventually(() ->
                Apis.SERVICES.forEach(service -> assertThat(apis.of(service).metric("swmi_outbox_rows"))
                        .as(service)
                        .isPositive()));
    }

    /** The site must stay connected until call control is killed, or its talker would lose the floor. */
    void leaveACallInEachState(SiteProbe site) {
        JsonNode groupCall = site.send("{'type':'U-SETUP','from':11,'to':2001}").await("D-CONNECT");
        names.put("group call", groupCall.path("callId").asString());
        names.put("call identifier", groupCall.path("callIdentifier").asString());
        site.send("{'type':'U-TX DEMAND','from':12,'callIdentifier':%s}", name("call identifier"));
        eventually(() -> assertThat(calls.get("calls/" + name("group call")).at("/floorQueue/0"))
                .isEqualTo(NETWORK + "-12"));

        setUp("offered call", 7, 8, 0, "OFFERED");
        act(setUp("alerting call", 9, 10, 0, "OFFERED"), "alert", 10);
        connect("call on the quay", 21, 22);
        setUp("queued call", 23, 24, 0, "QUEUED");
        connect("warned call", 25, 26);
        setUp("preempting call", 27, 28, 14, "PREEMPTING");
    }

    /** They must outlast the release, and so come last. */
    void leaveShortTimers() {
        connect("call on the dock", 31, 32);
        setCcbsDuration(SHORT_SECONDS);
        askForCcbs("request that expires", name("refusal to ask about"), 4);
        setUp("call that expires", 33, 34, 0, "QUEUED");
    }

    /** What the release says of all that no timer, and no unread or unsent message, will change. */
    List<Answer> answers() {
        List<Answer> answers = new ArrayList<>();
        ask(answers, "call-control", paths("calls/", " call|call on .*", "", "/trace"));
        ask(
                answers,
                "call-control",
                "calls?party=3 cells/harbour cells/quay cells/pier sites policy registrations audit");
        ask(answers, "call-control", "profiles/1 profiles/50 profiles/51 profiles/2001 profiles/2002 profiles/901-2-7");
        ask(answers, "subscriber", "subscribers groups service-profiles subscribers/1/crt groups/2001/crt audit");
        ask(answers, "ccbs", paths("ccbs-requests/", " request", "/trace"));
        ask(answers, "ccbs", "ccbs-policy audit ccbs-requests/" + name("ended request"));
        ask(answers, "ccbs", "ccbs-requests/" + name("waiting request"));
        ask(answers, "emergency", "psaps mobile-cells wlan-nodes emergency-numbers/206");
        ask(answers, "emergency", "incidents call-records audit");
        ask(answers, "isi", "peers audit");
        assertThat(calls.get("calls/" + name("call that expires")).at("/state"))
                .as("the machine is too slow for the short timers")
                .isEqualTo("QUEUED");
        return answers;
    }

    SiteProbe site() {
        SiteProbe site = new SiteProbe(calls, name("site token"));
        site.await("SYNC-END");
        return site;
    }

    private String paths(String prefix, String endOfName, String... suffixes) {
        return String.join(
                " ",
                names.keySet().stream()
                        .filter(name -> name.matches(".*(" + endOfName + ")"))
                        .flatMap(name -> Stream.of(suffixes).map(suffix -> prefix + name(name) + suffix))
                        .toList());
    }

    private void ask(List<Answer> answers, String service, String paths) {
        for (String path : paths.split(" ")) {
            Http.Reply reply = apis.of(service).get(path).ok();
            assertThat(reply.at("/next")).as("a second page of " + path).isEmpty();
            answers.add(new Answer(service, path, reply.json()));
        }
    }

    /** The longest timers that there are. */
    private static String policy(String more) {
        return "{'warningSeconds':60,'ringingSeconds':300,'talkerSeconds':3600,'hangSeconds':3600,"
                + "'siteGraceSeconds':3600" + more + "}";
    }

    private void register(String cell, String groups, IntStream radios) {
        radios.forEach(radio -> calls.put("registrations/" + radio, "{'cell':'%s','groups':[%s]}", cell, groups)
                .ok());
    }

    private String setUp(String name, int calling, int called, int priority, String state) {
        Http.Reply call = calls.post("calls", "{'calling':%d,'called':%d,'priority':%d}", calling, called, priority);
        assertThat(call.at("/state")).as(call.body()).isEqualTo(state);
        return keep(name, call);
    }

    private void connect(String name, int calling, int called) {
        act(setUp(name, calling, called, 0, "OFFERED"), "answer", called);
    }

    private void act(String call, String action, int by) {
        calls.post("calls/" + call + "/" + action, "{'by':%d}", by).ok();
    }

    /** Returns whom it reached. */
    private String dial112(String name, int radio) {
        Http.Reply call = calls.post("calls", "{'calling':%d,'dialled':'112'}", radio);
        act(keep(name, call), "release", radio);
        return call.at("/called");
    }

    private void keepIncident(String name, String caller) {
        String route = "{'dialled':'101','mcc':'206','caller':'%s','cell':'206-01-100-7'}";
        names.put(name, apis.emergency().post("routes", route, caller).ok().at("/incidentId"));
        eventually(() -> apis.emergency().get("incidents/" + name(name)).ok());
    }

    private void setCcbsDuration(long seconds) {
        String policy = "{'durationSeconds':%d,'retentionSeconds':600,'idleGuardSeconds':0,'recallSeconds':60}";
        apis.ccbs().put("ccbs-policy", policy, seconds).ok();
    }

    private String meetBusyUser(int calling) {
        return calls.post("calls", "{'calling':%d,'called':2}", calling).ok().at("/id");
    }

    private String askForCcbs(String name, String busy, int by) {
        return keep(name, apis.ccbs().post("ccbs-requests", "{'callId':'%s','by':%d}", busy, by));
    }

    private String keep(String name, Http.Reply created) {
        names.put(name, created.ok().at("/id"));
        return name(name);
    }

    private String name(String name) {
        return names.get(name);
    }
}
