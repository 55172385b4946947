package org.texelscope.render.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.texelscope.support.SlowWork;

/** Shares a picture's rows among threads, in bands. Interrupting the caller cancels the work. */
public final class Workers {
    /** Works on the rows from top up to but excluding bottom. It may keep scratch space of its own. */
    public interface Worker {
        void rows(int top, int bottom);
    }

    static final int BAND_ROWS = 16;

    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "render helper");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;

    static int bandsIn(Size size) {
        return (size.height() + BAND_ROWS - 1) / BAND_ROWS;
    }

    public Workers(int threads) {
        this.threads = threads;
    }

    /** Each thread asks once for a worker. */
    public void inBands(Size size, Supplier<Worker> newWorker) {
        int count = bandsIn(size);
        AtomicInteger next = new AtomicInteger();
        Thread caller = Thread.currentThread();
        Runnable takeJobs = () -> {
            Worker worker = newWorker.get();
            for (int job = next.getAndIncrement();
                    job < count && !caller.isInterrupted();
                    job = next.getAndIncrement()) {
                worker.rows(job * BAND_ROWS, Math.min(size.height(), (job + 1) * BAND_ROWS));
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
