package org.texelscope.support;

import java.lang.ref.WeakReference;
import java.util.HashMap;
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

    /** What is over the budget, and may still be in use. Null if such values are simply forgotten. */
    private @Nullable Map<K, WeakReference<V>> overflow;

    public Cache(long budget, ToLongFunction<V> size) {
        this.budget = budget;
        this.size = size;
    }

    public static <K, V> Cache<K, V> ofEntries(int count) {
        return new Cache<>(count, value -> 1);
    }

    /** A scene whose files are larger than the budget would otherwise load them all again for every frame. */
    public static <K, V> Cache<K, V> keepingWhatIsInUse(long budget, ToLongFunction<V> size) {
        Cache<K, V> cache = new Cache<>(budget, size);
        cache.overflow = new HashMap<>();
        return cache;
    }

    /** The work runs outside the lock, so one slow result never holds up the others. */
    public V get(K key, Supplier<V> work) {
        V known = find(key);
        return known != null ? known : keep(key, work.get());
    }

    public synchronized @Nullable V find(K key) {
        WeakReference<V> held = overflow == null ? null : overflow.get(key);
        return entries.containsKey(key) || held == null ? entries.get(key) : held.get();
    }

    private synchronized V keep(K key, V value) {
        V earlier = entries.putIfAbsent(key, value);
        if (earlier != null) {
            return earlier;
        }
        used += size.applyAsLong(value);
        Iterator<Map.Entry<K, V>> oldestFirst = entries.entrySet().iterator();
        while (used > budget && entries.size() > 1) {
            Map.Entry<K, V> oldest = oldestFirst.next();
            used -= size.applyAsLong(oldest.getValue());
            if (overflow != null) {
                overflow.values().removeIf(held -> held.get() == null);
                overflow.put(oldest.getKey(), new WeakReference<>(oldest.getValue()));
            }
            oldestFirst.remove();
        }
        return value;
    }
}
