package org.texelscope.render.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.texelscope.support.SlowWork;

/** Shares numbered jobs among threads. Interrupting the caller cancels the work. */
public final class Workers {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "render helper");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;

    public Workers(int threads) {
        this.threads = threads;
    }

    /** Runs jobs 0 to count − 1. Each thread asks once for a worker, which may keep scratch space of its own. */
    public void run(int count, Supplier<IntConsumer> newWorker) {
        AtomicInteger next = new AtomicInteger();
        Thread caller = Thread.currentThread();
        Runnable takeJobs = () -> {
            IntConsumer worker = newWorker.get();
            for (int job = next.getAndIncrement();
                    job < count && !caller.isInterrupted();
                    job = next.getAndIncrement()) {
                worker.accept(job);
            }
        };
        List<CompletableFuture<Void>> helping = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            helping.add(CompletableFuture.runAsync(takeJobs, HELPERS));
        }
        takeJobs.run();
        helping.forEach(CompletableFuture::join);
        SlowWork.stopIfCancelled();
    }
}
