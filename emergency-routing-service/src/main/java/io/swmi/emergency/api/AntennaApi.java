package io.swmi.emergency.api;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swagger.v3.oas.annotations.Operation;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Page;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.emergency.domain.place.AntennaId;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.store.AntennaStore;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;

/** The routes that mobile cells and WLAN nodes both have. "Antenna" stands for either. */
abstract class AntennaApi<I extends AntennaId> {
    @JsonIgnoreProperties("id")
    record Place(@Nullable Double latitude, @Nullable Double longitude) {}

    private final AntennaStore antennas;
    private final boolean wlan;

    AntennaApi(AntennaStore antennas, boolean wlan) {
        this.antennas = antennas;
        this.wlan = wlan;
    }

    @Operation(summary = "List them", description = "Each has the position by which its callers are routed.")
    @GetMapping
    Page<AntennaStore.Antenna> list(
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable I cursor) {
        return Page.of(antennas.list(wlan, cursor, Page.rowsFor(limit)), limit, AntennaStore.Antenna::id);
    }

    @Operation(summary = "Read one", description = "It has the position by which its callers are routed.")
    @GetMapping("/{id}")
    ResponseEntity<AntennaStore.Antenna> get(@PathVariable I id) {
        return reply(false, antennas.get(id));
    }

    @Operation(summary = "Say where one is", description = "A caller who sends no position is routed by this one.")
    @PutMapping("/{id}")
    ResponseEntity<AntennaStore.Antenna> put(
            @PathVariable I id, @RequestBody Place place, Preconditions preconditions) {
        Position position = Position.of(place.latitude(), place.longitude());
        return reply(antennas.put(id, position, preconditions), AntennaStore.Antenna.of(id, position));
    }

    @Operation(
            summary = "Delete one",
            description = "Its callers are then routed without a place, unless they send one.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable I id, Preconditions preconditions) {
        antennas.delete(id, preconditions);
    }

    private static ResponseEntity<AntennaStore.Antenna> reply(boolean created, AntennaStore.Antenna antenna) {
        return ETags.reply(created, ETags.ofContent(antenna), antenna);
    }
}
