package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A release's API can only grow, so a change to it must be a deliberate edit of the listing. */
class PublicApiTest {
    private static boolean isVisible(int modifiers) {
        return java.lang.reflect.Modifier.isPublic(modifiers) || java.lang.reflect.Modifier.isProtected(modifiers);
    }

    @Test
    void theApiIsTheListedOneAndShowsNothingInternal() throws IOException {
        Set<String> api = new TreeSet<>();
        for (var found : ArchitectureTest.PRODUCT) {
            Class<?> type = found.reflect();
            if (type.getName().contains(".internal.") || !isVisible(type.getModifiers())) continue;
            api.add(type.toGenericString());
            Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                    .filter(member -> isVisible(member.getModifiers())
                            && !member.getName().matches("equals|hashCode|toString|values|valueOf"))
                    .forEach(member -> api.add(member.toGenericString()));
            Stream.of(type.getDeclaredFields())
                    .filter(field -> isVisible(field.getModifiers()))
                    .forEach(field -> api.add(field.toGenericString()));
        }
        assertThat(api).noneMatch(member -> member.contains(".internal."));
        assertThat(api.stream().map(member -> member.replaceAll("public |abstract |\\b([a-z]+\\.)+(?=[A-Z])", "")))
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("cli/src/test/resources/public-api.txt")));
    }
}
