package io.swmi.standalone.console;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;

/** The console of a running demo, as its users see it. Everything is done by the keyboard. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ConsoleInBrowser {
    private static final String OBSERVER = "the-token-of-an-observer";
    private static final String PSAP = "the-token-of-the-motorway";
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private Path folder;
    private RunningDemo demo;
    private Browser browser;
    private Http calls;
    private String link;

    @BeforeAll
    @Timeout(value = 5, unit = TimeUnit.MINUTES)
    void start(@TempDir Path temp) throws IOException {
        folder = temp;
        demo = new RunningDemo(
                temp,
                Map.of(
                        "SWMI_CONSOLE_HOST",
                        Ingress.HOST,
                        "SWMI_TOKENS_WALL_SECRET",
                        OBSERVER,
                        "SWMI_TOKENS_WALL_ROLES",
                        "observer",
                        "SWMI_TOKENS_ROAD_SECRET",
                        PSAP,
                        "SWMI_TOKENS_ROAD_ROLES",
                        "psap",
                        "SWMI_TOKENS_ROAD_PSAP",
                        "demo-motorway"));
        calls = demo.calls;
        link = demo.link;
        browser = new Browser();
    }

    @AfterAll
    void stop() {
        demo.close();
        browser.close();
    }

    @BeforeEach
    void openTheDemosLink() {
        browser.open(link);
        browser.awaitText("#summary", "live call");
    }

    @AfterEach
    void noScriptHasFailedOrBeenStopped() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aDispatcherPlacesAnswersProtectsAndReleasesACall() {
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("token");
        demo.cell("pier", 1, 1, 2);
        browser.enter("[name=calling]", "1");
        browser.type(Keys.TAB, "2", Keys.ENTER);
        browser.awaitText("#tried", "1 \u2192 2: offered, CRV 0");
        browser.type(Keys.TAB, Keys.TAB, "2", Keys.TAB, Keys.TAB, Keys.ENTER);
        browser.awaitText("#tried", "connected");
        browser.type(Keys.TAB, Keys.ENTER);
        browser.awaitText("#tried", "connected, CRV 2");
        browser.type(Keys.TAB, Keys.ENTER);
        browser.awaitText("#tried", "released, cause 1");
    }

    @Test
    void aDispatcherGoesBackToAnEarlierCall() {
        demo.cell("quay", 2, 61, 64);
        browser.enter("[name=calling]", "61", Keys.TAB, "62", Keys.ENTER);
        browser.awaitText("#tried", "61 \u2192 62: offered");
        browser.enter("[name=calling]", "63", Keys.TAB, "64", Keys.ENTER);
        browser.awaitText("#tried", "63 \u2192 64: offered");

        browser.find("[name=placed]").sendKeys(Keys.UP);
        browser.press("Release");
        browser.awaitText("#tried", "61 \u2192 62: released");
        browser.type(Keys.DOWN);
        browser.awaitText("#tried", "63 \u2192 64: offered");
    }

    @Test
    void aTabThatWasOutOfViewCatchesUp() {
        demo.cell("lock", 1, 71, 72);
        browser.open(link);
        browser.awaitText(".cells", "lock");
        String console = browser.driver.getWindowHandle();
        browser.driver.switchTo().newWindow(WindowType.TAB);
        demo.call(71, 72, "'priority':1");
        browser.driver.close();
        browser.driver.switchTo().window(console);

        browser.awaitText(".cells", "71 \u2192 72");
        assertThat(browser.find("#trouble").getText()).isEmpty();
    }

    @Test
    @Order(Integer.MAX_VALUE - 1)
    void theQueueAndAPreemptionShowAsTheyHappenAndTheTraceSaysWhy() throws IOException {
        demo.cell("bridge", 1, 11, 16);
        browser.open(link);
        browser.awaitText(".cells", "bridge");
        Http.Reply victim = demo.call(11, 12, "'crv':1");
        calls.post("calls/" + victim.at("/id") + "/answer", "{'by':12}").ok();
        demo.call(13, 14, "'priority':3");
        browser.awaitText(".cells", "bridge\nfull, 1 of 1\n11 \u2192 12\nCRV 1\npriority 0");
        browser.awaitText("#queue", "13 \u2192 14 queued for bridge");

        demo.call(15, 16, "'priority':13");
        browser.awaitText("#preemptions", "11 \u2192 12, CRV 1, in bridge");
        browser.awaitText(".cells", "15 \u2192 16 offered\nCRV 0\npriority 13");
        browser.screenshot("cells");

        browser.press("11 \u2192 12");
        browser.awaitText(".chart", "Forward value 1", "cause 9");
        assertThat(browser.all(".arrow").stream().map(WebElement::getText))
                .containsExactly("set-up", "proceeding", "set-up", "connect", "connect", "release", "release");
        browser.awaitText("#choice", "Priority 13 has capability 2");
        browser.screenshot("call");
    }

    @Test
    @Order(Integer.MAX_VALUE - 2)
    void aGroupCallThatGoesOnShowsWhereItWasPreemptedAndNotWhereACellHasShrunk() {
        demo.cell("summit", 4, 81, 84);
        demo.cell("pass", 1, 85, 86);
        demo.cell("ridge", 1, 87, 87);
        demo.api(Service.SUBSCRIBER).put("groups/80", "{}").ok();
        Map.of(81, "summit", 85, "pass", 87, "ridge")
                .forEach((ssi, cell) ->
                        eventually(() -> calls.put("registrations/" + ssi, "{'cell':'%s','groups':[80]}", cell)
                                .ok()));
        for (int ssi : List.of(9062, 9063)) {
            eventually(() -> demo.neighbour()
                    .put("registrations/" + ssi, "{'cell':'demo-border','groups':['901-1-80']}")
                    .ok());
        }
        String group = "calls/" + demo.call(81, 80, "'priority':0").at("/id");
        eventually(() -> assertThat(calls.get(group).at("/peers/0")).isEqualTo("901-2"));
        browser.open(link);
        browser.enter("[name=filter]", "summit");
        browser.awaitText(".cells", "81 \u2192 group 80");

        calls.put("cells/ridge?force=true", "{'channels':0}").ok();
        demo.call(86, 83, "'priority':14");
        browser.awaitText("#preemptions", "81 \u2192 group 80, CRV 0, has lost pass");
        // Between them they take both circuits.
        Map.of(82, 9062, 84, 9063).forEach((calling, called) -> {
            Http.Reply taker = calls.post("calls", "{'calling':%d,'called':'901-2-%d','priority':14}", calling, called);
            eventually(() -> assertThat(
                            demo.neighbour().get("calls/" + taker.at("/id")).at("/state"))
                    .isEqualTo("OFFERED"));
        });

        browser.awaitText("#preemptions", "81 \u2192 group 80, CRV 0, has lost isi:901-2");
        assertThat(browser.find("#preemptions").getText()).doesNotContain("ridge");
    }

    @Test
    void aSubscribersRightsAreEditedAndItsNameStaysText() throws IOException {
        demo.api(Service.SUBSCRIBER)
                .put("subscribers/21", "{'name':'%s','barred':true}", MARKUP)
                .ok();
        browser.press("Subscribers");
        browser.enter("[name=q]", "onerror", Keys.ENTER);
        browser.until(() -> assertThat(browser.all("#found tr"))
                .singleElement()
                .matches(row -> row.getText().contains(MARKUP)));
        browser.press("Edit");
        browser.awaitText("dialog", MARKUP);
        browser.type(Keys.SPACE, Keys.TAB, Keys.ENTER);
        browser.find("dialog [name=default]").sendKeys("3");
        browser.press("Save");
        browser.awaitText("dialog .fault", "outside the range");
        browser.screenshot("rights");
        browser.find("dialog [name=max]").sendKeys("3");
        browser.press("Save");

        browser.awaitText("#found", "3, of 0 to 3", "yes");
        assertThat(Stream.of("/ccbs", "/crt/0/default", "/barred")
                        .map(demo.api(Service.SUBSCRIBER).get("subscribers/21")::at))
                .containsExactly("true", "3", "true");
        assertThat(browser.all("main img")).isEmpty();
    }

    @Test
    void aFileShowsItsFaultyRowsAndIsStoredOnlyAfterItsDryRun() throws IOException {
        browser.press("Subscribers");
        browser.enter(
                "[name=file]",
                Files.writeString(folder.resolve("bad.csv"), "itsi;max_priority\n31;5\n32;" + MARKUP + "\n")
                        .toString());
        browser.press("Dry run");
        browser.awaitText("#import", "1 faulty row", "max_priority", "<img");
        assertThat(browser.find("#import .primary").isEnabled()).isFalse();
        browser.screenshot("subscribers");

        browser.enter(
                "[name=file]",
                Files.writeString(folder.resolve("good.csv"), "itsi;max_priority\n31;5\n32;6\n")
                        .toString());
        browser.press("Dry run");
        browser.awaitText("#import", "Nothing is stored yet: 2 new");
        demo.api(Service.SUBSCRIBER).get("subscribers/31").expect(404);
        browser.type(Keys.ENTER);
        browser.awaitText("#import", "Stored: 2 new");
        assertThat(demo.api(Service.SUBSCRIBER).get("subscribers/32").at("/maxPriority"))
                .isEqualTo("6");
    }

    @Test
    void aCcbsQueueShowsItsOrderAndItsTimers() throws IOException {
        demo.cell("tunnel", 3, 41, 44);
        Http.Reply busy = demo.call(41, 42, "'priority':5");
        for (int caller : List.of(43, 44)) {
            demo.api(Service.CCBS)
                    .post(
                            "ccbs-requests",
                            "{'callId':'%s','by':%d}",
                            demo.call(caller, 42, "'priority':" + (caller - 43)).at("/id"),
                            caller)
                    .ok();
        }
        browser.press("CCBS");
        calls.post("calls/" + busy.at("/id") + "/release", "{'by':41}").ok();

        browser.until(() -> assertThat(browser.find("#queues").getText())
                .containsPattern("1 44 1 0 recalling recall 0:\\d\\d 4\\d:\\d\\d\n2 43 0 0 monitoring"));
        browser.screenshot("ccbs");
    }

    @Test
    void aLinkShowsTheCallsOnItsCircuits() throws IOException {
        demo.cell("frontier", 3, 51, 51);
        demo.neighbour().put("registrations/9061", "{'cell':'demo-border'}").ok();
        calls.post("calls", "{'calling':51,'called':'901-2-9061'}").ok();
        browser.press("ISI links");

        browser.awaitText("#links", "SwMI 901-2", "up, 1 of 2 circuits", "51 \u2192 901-2-9061", "free");
        browser.screenshot("links");
    }

    @Test
    void incidentsAreOnTheMapWithTheirAreasTheirAccuracyAndTheirVehicle() throws IOException {
        String heath = demo.api(Service.EMERGENCY).get("psaps/demo-heath").body();
        demo.api(Service.EMERGENCY)
                .put("psaps/demo-heath", heath.replace("Demo heath", MARKUP))
                .ok();
        browser.press("Incidents");
        browser.awaitText("#map", "Demo coast", MARKUP);
        browser.until(() -> assertThat(Stream.of(".area", ".pin", ".accuracy").map(browser::all))
                .noneMatch(List::isEmpty));
        assertThat(browser.all("main img")).as("neither markup nor tiles").isEmpty();
        browser.screenshot("incidents");

        browser.press("eCall");
        browser.awaitText("#incident", "demo-motorway", "150 m", "VIN", "Occupants");
        browser.screenshot("ecall");
        browser.press("eCall");
        browser.until(() -> assertThat(browser.find("#incident").isDisplayed()).isFalse());
    }

    @Test
    void eachRoleGetsWhatTheApisGiveIt() {
        browser.press("Log out");
        browser.enter("[name=token]", "no-token-of-anybodys", Keys.ENTER);
        browser.awaitText("main", "the token is not valid");
        browser.enter("[name=token]", OBSERVER, Keys.ENTER);
        browser.enter("[name=calling]", "9201", Keys.TAB, "9202", Keys.ENTER);
        browser.awaitText("#try-it", "needs one of the roles");

        browser.open(link.replaceFirst("=.*", "=" + PSAP));
        browser.until(() -> assertThat(browser.all(".incidents li"))
                .singleElement()
                .matches(line -> line.getText().contains("eCall")));
        assertThat(browser.find("#trouble").getText()).isEmpty();
    }

    @Test
    void behindAnIngressItSaysWhatItHasLostAndRecovers() throws IOException {
        try (Ingress ingress = new Ingress(demo.port)) {
            browser.open(ingress.address() + link.substring(link.indexOf("/#")));
            browser.press("Subscribers");
            browser.awaitText("#found", "Medic");
            browser.press("Cells");

            ingress.cut(Service.CCBS);
            browser.awaitText("#trouble", "ccbs is out of reach");
            ingress.cut(Service.CALL_CONTROL);
            browser.awaitText("#trouble", "The connection is lost");
            browser.screenshot("lost");
            ingress.mend();
            browser.until(() -> assertThat(browser.find("#trouble").getText()).isEmpty());
            browser.open("about:blank");
        }
    }

    @Test
    void noInlineScriptRunsAndNoOtherSiteMayAskTheApis() {
        browser.driver.executeScript(
                "document.querySelector('main').insertAdjacentHTML('beforeend', '<img src=x onerror=\"document.title=1\">')");
        List<String> errors = new ArrayList<>();
        browser.until(() -> {
            errors.addAll(browser.errors());
            assertThat(errors).anyMatch(error -> error.contains("script-src"));
        });

        assertThat(demo.api(Service.CCBS)
                        .with("Origin", "https://elsewhere.example")
                        .get("ccbs-policy")
                        .header("Access-Control-Allow-Origin"))
                .isEmpty();
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void ofFiveThousandCellsOnlyAPageIsDrawn() {
        calls.post(
                        "cells/import",
                        IntStream.range(0, 5000)
                                .mapToObj("many-%04d,4\n"::formatted)
                                .collect(Collectors.joining("", "cell,channels\n", "")))
                .ok();
        browser.open(link);
        browser.enter("[name=filter]", "many");
        browser.awaitText("#summary", "5,000 cells, page 1 of 209");
        assertThat(browser.all("*")).hasSizeLessThan(500);
        System.out.println(
                "TIMED a redraw with 5,000 cells, in ms: "
                        + browser.driver.executeScript(
                                "const start = performance.now(); document.querySelector('.row button:last-child').click(); document.body.offsetHeight; return performance.now() - start"));

        browser.enter("[name=filter]", "many-4999");
        browser.awaitText(".cells", "many-4999");
    }
}
