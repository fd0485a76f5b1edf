package org.rebill.engine.internal.tariff;

import java.util.List;
import java.util.stream.Collectors;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Spelling;

/** What a message calls the things that a tariff file knows by id. An id is for a remedy that needs it typed. */
public final class Labels {
    private Labels() {}

    /** A tariff's label may be a phrase with commas of its own, so a sentence quotes it. */
    public static String quoted(String label) {
        return "\"" + label + "\"";
    }

    /** Anything that a bill can be given, as it reads within a sentence. */
    public static String input(Version version, String name) {
        Input input = version.inputs().get(name);
        if (input != null) return quoted(input.label().isEmpty() ? Spelling.words(name) : input.label());
        Measure measure = version.measures().get(name);
        if (measure != null) return measure.label();
        if (version.readings().containsKey(name)) return "the interpretation of " + quoted(Spelling.words(name));
        return Spelling.words(name);
    }

    /** By the latest version that has it. */
    public static String input(Schedule schedule, String name) {
        List<Version> versions = schedule.versions();
        for (int i = versions.size() - 1; i > 0; i--) {
            if (versions.get(i).inputNames().contains(name)) return input(versions.get(i), name);
        }
        return input(versions.get(0), name);
    }

    /** Joined with "and". */
    public static String inputs(Version version, List<String> names) {
        return names.stream().map(name -> input(version, name)).collect(Collectors.joining(" and "));
    }

    /** By its date, or by its document if it has none. */
    public static String version(Version version) {
        return version.effective() != null
                ? "the version of " + version.effective()
                : "the version in " + quoted(source(version.source(), version.utility()));
    }

    /** A document's title, or its id if it has none. */
    public static String source(String id, Utility utility) {
        Utility.Source source = utility.sources().get(id);
        return source == null || source.title().isEmpty() ? id : source.title();
    }

    /** The document by its title, then sheet, section and line. */
    public static String place(Citation citation, Utility utility) {
        return source(citation.source(), utility)
                + citation.place().substring(citation.source().length());
    }
}
