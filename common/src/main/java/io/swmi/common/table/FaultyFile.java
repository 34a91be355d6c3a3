package io.swmi.common.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.ErrorResponseException;

/** The refusal of a file with faulty rows. It lists them in {@code faults}, and the first few in its detail. */
public final class FaultyFile extends ErrorResponseException {
    private static final int IN_DETAIL_MAX = 20;

    private final List<RowFaults.Fault> faults;

    FaultyFile(List<RowFaults.Fault> faults, int count) {
        super(HttpStatus.BAD_REQUEST);
        this.faults = faults;
        setDetail("nothing was imported. "
                + faults.stream()
                        .limit(IN_DETAIL_MAX)
                        .map(RowFaults.Fault::toString)
                        .collect(Collectors.joining(" | "))
                + (count > IN_DETAIL_MAX ? " | and " + (count - IN_DETAIL_MAX) + " more" : ""));
        getBody().setProperty("reason", "FAULTY_ROWS");
        getBody().setProperty("faults", faults);
        getBody().setProperty("faultCount", count);
        getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
    }

    /** For a fault after which the file cannot be read any further. */
    static FaultyFile at(int line, @Nullable String column, String cause) {
        return new FaultyFile(List.of(new RowFaults.Fault(line, column, cause)), 1);
    }

    public List<RowFaults.Fault> faults() {
        return faults;
    }

    @Override
    public String getMessage() {
        return requireNonNull(getBody().getDetail());
    }
}
