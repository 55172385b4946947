package org.texelscope.ui.common;

import javafx.animation.PauseTransition;

/** Runs an action once it has not been restarted for a while. Until then it counts as work under way. */
public final class Delay {
    private final PauseTransition pause;
    private boolean isWaiting;

    public Delay(double millis, Runnable action) {
        pause = new PauseTransition(javafx.util.Duration.millis(millis));
        pause.setOnFinished(event -> {
            cancel();
            action.run();
        });
    }

    public boolean isWaiting() {
        return isWaiting;
    }

    public void restart() {
        setWaiting(true);
        pause.playFromStart();
    }

    public void cancel() {
        setWaiting(false);
        pause.stop();
    }

    private void setWaiting(boolean now) {
        Background.JOBS_UNDER_WAY.addAndGet(Boolean.compare(now, isWaiting));
        isWaiting = now;
    }
}
