package org.rebill.cli.layouts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What the generator knows of a file, and tells only when a refusal asks. */
final class Truth {
    private static final String COLUMN = "--column";

    private final Map<String, String> options = new LinkedHashMap<>();
    private final Map<String, String> roles = new LinkedHashMap<>();

    void option(String name, String value) {
        options.put(name, value);
    }

    void role(String heading, String role) {
        if (!role.isEmpty() && roles.put(heading, role) != null) {
            throw new IllegalStateException("Two columns have the heading " + heading);
        }
    }

    /** The arguments that answer a refusal, apart from those given already. Empty if it asks for nothing new. */
    List<String> answer(String refusal, List<String> given) {
        List<String> answer = new ArrayList<>();
        options.forEach((name, value) -> {
            if (mentions(refusal, name) && !given.contains(name)) {
                answer.addAll(List.of(name, value));
            }
        });
        if (mentions(refusal, COLUMN)) {
            List<String> named = columns(heading -> mentions(refusal, heading), given);
            answer.addAll(named.isEmpty() ? columns(heading -> true, given) : named);
        }
        return answer;
    }

    private List<String> columns(Predicate<String> asked, List<String> given) {
        List<String> answer = new ArrayList<>();
        roles.forEach((heading, role) -> {
            if (asked.test(heading) && !given.contains(heading + "=" + role)) {
                answer.addAll(List.of(COLUMN, heading + "=" + role));
            }
        });
        return answer;
    }

    private static boolean mentions(String message, String words) {
        return Pattern.compile("(?<![\\p{L}\\d_-])" + Pattern.quote(words) + "(?![\\p{L}\\d_-])")
                .matcher(message)
                .find();
    }
}
