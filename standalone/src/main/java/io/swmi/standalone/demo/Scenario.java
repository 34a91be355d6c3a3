package io.swmi.standalone.demo;

/** A short story that is told with real requests. */
interface Scenario {
    String title();

    void play(Stage stage);
}
