#!/usr/bin/python3
"""Times an empty themed JavaFX window and Texelscope's course screen in turn, by watching the screen's pixels.

Needs `./mvnw package`, and an otherwise empty X display of at least 1440×860 with a window manager.
"""
import ctypes
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
HOME = HERE.parents[1] / "target/texelscope"
WINDOW_COLOR, CARD_COLOR = 0x0D1117, 0x161B22
WATCHED = [(x, y) for x in (420, 700) for y in (420, 560)]
ROUNDS, PATIENCE_SECONDS, IDLE_SECONDS = 7, 40, 10

xlib = ctypes.CDLL("libX11.so.6")
xlib.XOpenDisplay.restype = xlib.XGetImage.restype = ctypes.c_void_p
xlib.XDefaultRootWindow.restype = ctypes.c_ulong
display = ctypes.c_void_p(xlib.XOpenDisplay(None))


def pixel(x: int, y: int) -> int:
    root = ctypes.c_ulong(xlib.XDefaultRootWindow(display))
    image = ctypes.c_void_p(xlib.XGetImage(display, root, x, y, 1, 1, ctypes.c_ulong(-1), 2))
    return xlib.XGetPixel(image, 0, 0) & 0xFFFFFF


def launch(command: list[object], user_folder: str) -> subprocess.Popen[bytes]:
    environment = os.environ | {"XDG_DATA_HOME": user_folder, "XDG_CACHE_HOME": user_folder}
    return subprocess.Popen([str(word) for word in command], env=environment, stderr=subprocess.DEVNULL)


def seconds_until(color: int, command: list[object], user_folder: str) -> float:
    time.sleep(0.5)
    start = time.monotonic()
    with launch(command, user_folder) as program:
        while time.monotonic() < start + PATIENCE_SECONDS and all(pixel(*at) != color for at in WATCHED):
            time.sleep(0.01)
        seconds = time.monotonic() - start
        program.kill()
    if seconds >= PATIENCE_SECONDS:
        sys.exit(f"No window came from {command[-1]}.")
    return seconds


def idle_percent(command: list[object], user_folder: str) -> float:
    def used(process: int) -> float:
        fields = Path(f"/proc/{process}/stat").read_text().split()
        return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")

    with launch(command, user_folder) as program:
        time.sleep(PATIENCE_SECONDS)
        before = used(program.pid)
        time.sleep(IDLE_SECONDS)
        percent = 100 * (used(program.pid) - before) / IDLE_SECONDS
        program.kill()
    return percent


def compare(what: str, empty: list[object], ours: list[object], user_folder: str) -> None:
    rounds = [
        (seconds_until(WINDOW_COLOR, empty, user_folder), seconds_until(CARD_COLOR, ours, user_folder))
        for _ in range(ROUNDS)
    ]
    bare, course = (statistics.median(side) for side in zip(*rounds))
    print(f"{what}: empty window {bare:.2f} s, course screen {course:.2f} s, ratio {course / bare:.2f}")


def main() -> None:
    if not display:
        sys.exit("There is no X display. Set DISPLAY.")
    with tempfile.TemporaryDirectory() as scratch:
        jars = [*HOME.glob("lib/javafx-*-linux*.jar"), *HOME.glob("lib/atlantafx-*.jar")]
        modules = ["--module-path", os.pathsep.join(map(str, jars)), "--add-modules", "ALL-MODULE-PATH"]
        subprocess.run(["javac", *modules, "-d", scratch, str(HERE / "EmptyWindow.java")], check=True)
        empty, ours = ["java", *modules, "-cp", scratch, "EmptyWindow"], [HOME / "bin/texelscope"]
        compare("first start", empty, ours, scratch)
        with launch(ours, scratch) as program:  # Unlike a kill, this ending leaves a class archive.
            time.sleep(IDLE_SECONDS)
            program.terminate()
        compare("later starts", empty, ours, scratch)
        bare, course = idle_percent(empty, scratch), idle_percent(ours, scratch)
        print(f"idle: empty window {bare:.1f}% of a core, course screen {course:.1f}%")


if __name__ == "__main__":
    main()
