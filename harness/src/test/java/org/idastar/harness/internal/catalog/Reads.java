package org.idastar.harness.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.idastar.harness.internal.start.InputRequest;
import org.idastar.harness.internal.start.Starts;
import org.idastar.store.InvalidInputException;
import org.idastar.store.Progress;

/** Short ways to read a text as the command line would. */
public final class Reads {
    private Reads() {}

    public static InputRequest.Builder file(String text) {
        return file(text.getBytes(StandardCharsets.UTF_8));
    }

    public static InputRequest.Builder file(byte[] bytes) {
        return InputRequest.builder().starts("f.txt", new ByteArrayInputStream(bytes));
    }

    public static Instances read(InputRequest.Builder request) {
        return Instances.read(request.build(), Progress.SILENT);
    }

    /** Each start as its domain prints it. */
    public static List<String> states(InputRequest.Builder request) {
        return states(read(request));
    }

    static List<String> states(Instances input) {
        Starts starts = input.starts();
        return IntStream.range(0, starts.size())
                .mapToObj(i -> input.domain().format(starts.state(i)))
                .toList();
    }

    public static List<String> ids(InputRequest.Builder request) {
        Starts starts = read(request).starts();
        return IntStream.range(0, starts.size()).mapToObj(starts::id).toList();
    }

    public static List<String> notices(InputRequest.Builder request) {
        List<String> notices = new ArrayList<>();
        Instances.read(request.build(), new Progress() {
            @Override
            public void notice(String message) {
                notices.add(message);
            }
        });
        return notices;
    }

    /** The message with which the input is refused. */
    public static String refusal(InputRequest.Builder request) {
        Throwable thrown = catchThrowable(() -> read(request));
        assertThat(thrown).isInstanceOf(InvalidInputException.class);
        return thrown.getMessage();
    }

    /** A file whose text has ~ for the end of a line. */
    static InputRequest.Builder lines(String text) {
        return file(text.replace('~', '\n'));
    }
}
