package io.swmi.emergency.store;

/** What an import did, or would do. */
public record ImportCounts(int created, int replaced) {}
