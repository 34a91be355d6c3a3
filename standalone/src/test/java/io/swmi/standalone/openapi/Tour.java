package io.swmi.standalone.openapi;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One user's way through every route of the five services. */
record Tour(Recorder calls, Recorder subscribers, Recorder ccbs, Recorder emergency, Recorder isi) {
    private static final String CSV = "text/csv";

    void go() throws IOException, InterruptedException {
        provision();
        call();
        callBack();
        route();
        handleAlarm();
        isi.put("peers/901-2", "{'circuits':8,'reaches':['901-3']}");
        isi.get("peers", "peers/901-2");
        isi.delete("peers/901-2");
        calls.delete("registrations/4711", "sites/mast/credential", "sites/mast", "cells/quay", "policy");
        subscribers.delete("groups/2001", "subscribers/4712", "service-profiles/crew");
        Stream.of(calls, subscribers, ccbs, emergency, isi).forEach(service -> service.get("audit?limit=1"));
    }

    private void provision() {
        subscribers.put("service-profiles/patrol", "{'ccbs':true,'crt':[{'default':1,'max':2}]}");
        subscribers.put(
                "subscribers/4711", "{'name':'Patrol 4','maxPriority':13,'ccbs':true,'crt':[{'default':1,'max':3}]}");
        subscribers.put("groups/2001", "{'name':'Harbour watch','members':[4711],'crt':[{'default':2}]}");
        subscribers.get(
                "subscribers?q=patrol",
                "subscribers/4711",
                "subscribers/4711/crt",
                "subscribers/export",
                "groups",
                "groups/2001",
                "groups/2001/crt",
                "groups/export");
        subscribers.get(
                "memberships/export",
                "service-profiles",
                "service-profiles/patrol",
                "service-profiles/export",
                "import-progress");
        subscribers.upload("service-profiles/import", CSV, "service_profile,max_priority\ncrew,9\n");
        subscribers.upload("subscribers/import", CSV, "itsi,name,service_profile\n4712,Patrol 5,patrol\n");
        subscribers.upload("groups/import", CSV, "gtsi,name,open\n2002,Fire 1,no\n");
        subscribers.upload("memberships/import", CSV, "gtsi,itsi\n2002,4712\n");
        subscribers.post("groups/ranges", "{'first':3001,'last':3010}");
        subscribers.post("subscribers/ranges", "{'first':5001,'last':5100,'settings':{'serviceProfile':'patrol'}}");
        eventually(() -> calls.api.get("profiles/5100").ok());

        calls.put("cells/harbour", "{'channels':3,'queueSeconds':10,'latitude':51.23,'longitude':2.92}");
        calls.put("sites/mast", "{'cell':'harbour','brew':{'user':100000001,'password':'choose-your-own'}}");
        calls.post("sites/mast/credential", "");
        calls.put("policy", "{'warningSeconds':5}");
        calls.put("registrations/4711", "{'cell':'harbour','groups':[2001]}");
        calls.get(
                "cells",
                "cells/harbour",
                "sites",
                "sites/mast",
                "sites/mast/trace",
                "policy",
                "registrations",
                "registrations/4711",
                "profiles/4711",
                "status");
        calls.upload("cells/import", CSV, "cell,channels\nquay,7\n");
        Stream.of(4712, 5001).forEach(ssi -> calls.put("registrations/" + ssi, "{'cell':'harbour'}"));
    }

    private void call() throws IOException, InterruptedException {
        HttpRequest.Builder events =
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + calls.api.port() + "/api/v1/events"));
        calls.api.headers().forEach(events::header);
        String call;
        try (Stream<String> lines = HttpClient.newHttpClient()
                .send(events.build(), HttpResponse.BodyHandlers.ofLines())
                .body()) {
            call = "calls/"
                    + calls.post("calls", "{'calling':4711,'called':4712,'priority':5,'crv':2}")
                            .at("/id");
            calls.keep(
                    "GET",
                    "events",
                    null,
                    lines.dropWhile(line -> !line.startsWith("event")).limit(2).collect(Collectors.joining("\n")));
        }
        calls.post(call + "/alert", "{'by':4712}");
        calls.post(call + "/answer", "{'by':4712,'crv':1}");
        calls.post(call + "/crv", "{'by':4711,'crv':3}");
        calls.post(call + "/demand", "{'by':4712,'priority':'HIGH'}");
        calls.post(call + "/cease", "{'by':4711}");
        calls.get("calls?live=true", call, call + "/trace");
        calls.post(call + "/release", "{'by':4711}");
        calls.post("messages", "{'from':4711,'to':4712,'status':32770}");
    }

    private void handleAlarm() {
        calls.api.post("messages", "{'from':4711,'status':0}").ok();
        String alarm = "alarms/" + calls.api.get("alarms?radio=4711").at("/items/0/id");
        calls.get("alarms?state=RAISED", alarm);
        calls.post(alarm + "/acknowledge", "");
        calls.post(alarm + "/end", "");
    }

    private void callBack() {
        ccbs.put("ccbs-policy", "{'idleGuardSeconds':0,'recallSeconds':30}");
        for (String answer : List.of("decline", "cancel", "accept")) {
            String other = calls.post("calls", "{'calling':4712,'called':5001}").at("/id");
            String busy = calls.post("calls", "{'calling':4711,'called':4712}").at("/id");
            String request = "ccbs-requests/"
                    + ccbs.post("ccbs-requests", "{'callId':'" + busy + "','by':4711}")
                            .at("/id");
            calls.post("calls/" + other + "/clear", "");
            eventually(() -> assertThat(ccbs.api.get(request).at("/state")).isEqualTo("RECALLING"));
            ccbs.get("ccbs-requests?user=4711", request, request + "/trace", "ccbs-policy");
            if (answer.equals("cancel")) {
                ccbs.delete(request, "ccbs-requests?user=4711");
            } else {
                ccbs.post(request + "/" + answer, "{'by':4711}");
            }
        }
        ccbs.delete("ccbs-policy");
    }

    private void route() {
        String area = "{'type':'Polygon','coordinates':[[[2.5,51.0],[3.1,51.0],[3.1,51.4],[2.5,51.4],[2.5,51.0]]]}";
        emergency.put(
                "psaps/coast",
                "{'name':'Coast','uri':'sip:coast@psap.example','default':true,'tetra':5001,'area':" + area + "}");
        emergency.post("psaps/coast/availability", "{'available':true}");
        emergency.put("psaps/coast/webhook", "{'url':'https://psap.example/incidents'}");
        emergency.get("psaps", "psaps/coast", "psaps/coast/webhook");
        // Before there is an incident to push.
        emergency.delete("psaps/coast/webhook");
        emergency.upload(
                "psaps/import?dryRun=true",
                "application/geo+json",
                "{'type':'FeatureCollection','features':[{'type':'Feature','properties':{'id':'west','name':'West','uri':'sip:west@psap.example'},'geometry':"
                        + area + "}]}");
        for (String antenna : List.of("mobile-cells/206-01-100-7", "wlan-nodes/020000000001")) {
            emergency.put(antenna, "{'latitude':51.23,'longitude':2.92}");
            emergency.get(antenna, antenna.replaceFirst("/.*", ""));
            emergency.delete(antenna);
        }
        emergency.upload("mobile-cells/import", CSV, "mcc,net,area,cell,lon,lat\n206,1,100,8,2.92,51.23\n");
        emergency.put(
                "emergency-numbers/206",
                "{'numbers':[{'number':'101','service':'urn:service:sos.police','ueDetectable':true}]}");
        emergency.post("emergency-numbers/206/classification", "{'dialled':'101'}");
        emergency.get("emergency-numbers", "emergency-numbers/206", "emergency-numbers/206/nas");
        emergency.upload(
                "emergency-numbers/import", CSV, "MCC,Emergency number,URN\n206,100,urn:service:sos.ambulance\n");

        String incident = "incidents/"
                + emergency
                        .post(
                                "routes",
                                "{'dialled':'112','mcc':'206','caller':'+32470000001','location':{'latitude':51.2,'longitude':2.9}}")
                        .at("/incidentId");
        eventually(() -> emergency.api.get(incident).ok());
        emergency.get(
                "incidents?limit=1",
                "incidents/geojson",
                incident,
                incident + "/geojson",
                incident + "/pidf",
                "call-records",
                "call-records/export");
        emergency.post(
                "aml/sms",
                "{'from':'+32470000002','to':'112','text':'A\\'ML=1;lt=+51.21734;lg=+2.91862;rd=12;top=20300131120000;lc=68;pm=G;si=206010000000000;ei=490154200000000;mcc=206;mnc=01;ml=127'}");
        emergency.upload(
                "ecall/msd?dryRun=true",
                "application/octet-stream",
                "0324101A1C104069CABCE14B00000000002C8DA69046922BFCFC8205106300B6007D2017A80C");
        emergency.delete("emergency-numbers/206", "psaps/coast");
    }
}
