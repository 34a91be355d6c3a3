package io.swmi.standalone.demo;

/** One part of the demo, which makes real requests and checks the responses. */
interface Scenario {
    String title();

    void run(DemoContext demo);
}
