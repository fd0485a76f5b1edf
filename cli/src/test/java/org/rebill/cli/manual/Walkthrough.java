package org.rebill.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows a page from top to bottom as a reader would, saving its files and typing its commands. */
final class Walkthrough {
    /** A YAML block whose first line is a comment with a file's path. */
    static final Pattern NAMED_FILE = Pattern.compile("(?s)# (\\S+\\.yaml)\n(.*)");

    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^(?:<!-- exit (?<exit>\\d) -->\n)?```(?<language>console|yaml)\n(?<body>.*?)^```$");

    private Walkthrough() {}

    /** The page with the output that its commands print now. */
    static String refreshed(String page, ReadersFolder folder) throws IOException, InterruptedException {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Matcher block = BLOCK.matcher(page); block.find(); ) {
            String body = block.group("body");
            if (block.group("language").equals("console")) {
                int exit = block.group("exit") == null ? 0 : Integer.parseInt(block.group("exit"));
                result.append(page, copied, block.start("body")).append(session(body, exit, folder));
                copied = block.end("body");
            } else {
                Matcher file = NAMED_FILE.matcher(body);
                if (file.matches()) folder.write(file.group(1), file.group(2));
            }
        }
        return result.append(page, copied, page.length()).toString();
    }

    private static String session(String body, int exit, ReadersFolder folder)
            throws IOException, InterruptedException {
        assertThat(body).as("a console block").startsWith("$ ");
        List<String> session = new ArrayList<>();
        int highest = 0;
        for (String exchange : body.split("(?m)^(?=\\$ )", -1)) {
            List<String> lines = exchange.lines().toList();
            int typed = 1;
            while (lines.get(typed - 1).endsWith("\\")) typed++;
            ReadersFolder.Result result =
                    folder.run(String.join("\n", lines.subList(0, typed)).substring("$ ".length()));
            highest = Math.max(highest, result.status());
            session.addAll(lines.subList(0, typed));
            session.addAll(ShownOutput.refreshed(lines.subList(typed, lines.size()), result.lines()));
        }
        String text = String.join("\n", session) + "\n";
        // Never rewritten, or an update would put the error of a broken example into the manual.
        assertThat(highest)
                .as("The exit status, which <!-- exit N --> above the block gives if it is not 0, of%n%s", text)
                .isEqualTo(exit);
        return text;
    }
}
