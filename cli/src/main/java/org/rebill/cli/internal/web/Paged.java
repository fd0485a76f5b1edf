package org.rebill.cli.internal.web;

import java.util.List;
import java.util.function.Function;

/**
 * One page of a long list.
 *
 * @param previous the query of the page before; empty if there is none, as is {@code next}
 */
public record Paged<T>(List<T> items, int first, int total, String previous, String next) {
    private static final int SIZE = 50;

    static <T> Paged<T> of(List<T> all, Form form) {
        int pages = Math.max(1, (all.size() + SIZE - 1) / SIZE);
        int page = form.get("page").matches("[1-9]\\d{0,6}") ? Math.min(pages, Integer.parseInt(form.get("page"))) : 1;
        int from = (page - 1) * SIZE;
        return new Paged<>(
                all.subList(from, Math.min(all.size(), from + SIZE)),
                from + 1,
                all.size(),
                page > 1 ? form.with("page", String.valueOf(page - 1)).query() : "",
                page < pages ? form.with("page", String.valueOf(page + 1)).query() : "");
    }

    <U> Paged<U> map(Function<T, U> change) {
        return new Paged<>(items.stream().map(change).toList(), first, total, previous, next);
    }
}
