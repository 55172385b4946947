package org.texelscope.support;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Remembers costly results, and forgets the least recently used once their sizes add up to more than a budget. */
public final class Cache<K, V> {
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final long budget;
    private final ToLongFunction<V> size;
    private long used;

    public Cache(long budget, ToLongFunction<V> size) {
        this.budget = budget;
        this.size = size;
    }

    public static <K, V> Cache<K, V> ofEntries(int count) {
        return new Cache<>(count, value -> 1);
    }

    /** The work runs outside the lock, so one slow result never holds up the others. */
    public V get(K key, Supplier<V> work) {
        V known = find(key);
        return known != null ? known : keep(key, work.get());
    }

    private synchronized @Nullable V find(K key) {
        return entries.get(key);
    }

    private synchronized V keep(K key, V value) {
        V earlier = entries.putIfAbsent(key, value);
        if (earlier != null) {
            return earlier;
        }
        used += size.applyAsLong(value);
        Iterator<V> oldestFirst = entries.values().iterator();
        while (used > budget && entries.size() > 1) {
            used -= size.applyAsLong(oldestFirst.next());
            oldestFirst.remove();
        }
        return value;
    }
}
