# SPDX-License-Identifier: GPL-2.0-only
"""The user's settings of the Unicorn, during and after whole programs."""

import contextlib
import fcntl
import os
import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path

from simulated import VIDEO, become_user, chip, pixels

DISPLAY = Path("/sys/class/leds/unicorn")
UPSIDE_DOWN = int((DISPLAY / "rotate").read_text()) % 180 + 180
USERS = {"gamma": "1", "rotate": str(UPSIDE_DOWN), "brightness": "9"}
RUNNING = {**USERS, "brightness": "31"}

PROGRAM = """
import atexit, os, signal, sys, threading, time, unicornhatmini

def draw():
    global hat
    hat = unicornhatmini.UnicornHATMini()
    hat.set_brightness(0.5)
    hat.set_pixel(1, 2, 128, 0, 0)
    hat.show()

{}
print("ready", flush=True)
sys.stdin.read()
"""


def settings():
    return {name: (DISPLAY / name).read_text().strip() for name in USERS}


def watchers():
    found = []
    for file in Path("/proc").glob("[0-9]*/cmdline"):
        with contextlib.suppress(OSError):
            if b"_leddisp_brightness.py" in file.read_bytes():
                found.append(int(file.parent.name))
    return found


def await_python(watcher):
    command = Path(f"/proc/{watcher}/cmdline")
    for _ in range(10000):
        if not command.read_bytes().startswith(b"/bin/sh"):
            break
        time.sleep(0.001)


class Settings(unittest.TestCase):
    def setUp(self):
        become_user(VIDEO)
        for name, value in USERS.items():
            (DISPLAY / name).write_text(value)

    def start(self, code="draw()"):
        program = subprocess.Popen(
            [sys.executable, "-Werror", "-c", PROGRAM.format(code)], text=True,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=subprocess.PIPE)
        self.addCleanup(program.kill)
        self.assertEqual(program.stdout.readline(), "ready\n")
        return program

    def end(self, program, number=0):
        """Wait for it and its children, which share its standard error."""
        program.send_signal(number)
        self.assertEqual(program.communicate(timeout=30), ("", ""))
        self.assertEqual(program.returncode, -number)

    def test_an_exit(self):
        program = self.start()
        self.assertEqual((settings(), pixels()), (RUNNING, {(1, 2): "200000"}))
        program.stdin.close()
        program.wait()
        self.assertEqual((settings(), pixels()), (USERS, {}))
        # Nothing is left that would undo the user's next choice.
        (DISPLAY / "brightness").write_text("5")
        with program.stdout, program.stderr:
            self.assertEqual(program.stderr.read(), "")
        self.assertEqual(settings()["brightness"], "5")

    def test_signals_end_the_program_and_leave_its_picture(self):
        for number in signal.SIGTERM, signal.SIGHUP, signal.SIGKILL:
            self.end(self.start(), number)
            self.assertEqual((settings(), pixels()),
                             (USERS, {(1, 2): "200000"}))
            time.sleep(0.1)
            self.assertEqual(chip("state"), "on 9")

    def test_sigterm_to_every_process_of_a_service(self):
        program = self.start()
        (watcher,) = watchers()
        os.kill(watcher, signal.SIGTERM)
        self.end(program, signal.SIGTERM)
        self.assertEqual(settings(), USERS)

    def test_the_scripts_own_handler_stays(self):
        program = self.start(
            "signal.signal(signal.SIGTERM, lambda *_: sys.exit(7)); draw()")
        program.terminate()
        self.assertEqual((program.wait(30), settings()), (7, USERS))
        program.communicate()

    def test_objects_made_in_threads(self):
        self.end(self.start("for _ in 1, 2: t = threading.Thread(target=draw)"
                            "; t.start(); t.join()"), signal.SIGTERM)
        self.assertEqual(settings(), USERS)

    def test_overlapping_programs(self):
        for number in 0, signal.SIGKILL:
            first, second = self.start(), self.start()
            self.end(first, number)
            self.assertEqual(settings(), RUNNING)
            third = self.start()
            self.end(third, number)
            self.assertEqual(settings(), RUNNING)
            self.end(second, number)
            self.assertEqual(settings(), USERS)

    def test_one_ends_while_the_others_watcher_is_starting(self):
        first = self.start()
        (watcher,) = watchers()
        second = self.start("draw(); atexit.register(hat.set_brightness, 0)")
        first.kill()
        await_python(watcher)
        os.kill(watcher, signal.SIGSTOP)
        self.end(second)
        os.kill(watcher, signal.SIGCONT)
        first.communicate(timeout=30)
        self.assertEqual(settings(), USERS)

    def test_a_display_that_was_off(self):
        (DISPLAY / "brightness").write_text("0")
        first, second = self.start(), self.start()
        self.end(first)
        self.end(second)
        self.assertEqual(settings()["brightness"], "0")

    def test_drawing_after_the_exit_handler(self):
        self.end(self.start("atexit.register(lambda: (hat.set_all(9, 9, 9), "
                            "hat.show(), hat.set_brightness(1))); draw()"))
        self.assertEqual((settings(), pixels()), (USERS, {}))

    def test_a_thread_in_the_middle_of_a_frame_at_the_exit(self):
        self.end(self.start("""
atexit.register(time.sleep, 1)
draw()
write, begun = os.write, threading.Event()
def late_write(*args):
    os.write = write
    begun.set()
    time.sleep(0.5)
    return write(*args)
def show_late():
    os.write = late_write
    threading.Thread(target=hat.show, daemon=True).start()
    begun.wait()
atexit.register(show_late)
"""))
        self.assertEqual(pixels(), {})

    def test_either_side_of_a_fork_can_exit(self):
        for code in ("os.fork() or sys.exit(); os.wait()",
                     "os.fork() and sys.exit(); time.sleep(2)"):
            program = self.start(f"draw(); {code}")
            self.assertEqual(settings(), RUNNING)
            self.end(program)
            self.assertEqual(settings(), USERS)

    def test_the_program_has_no_child_to_wait_for(self):
        self.end(self.start("draw()\ntry: os.wait()\n"
                            "except ChildProcessError: pass"))

    def test_a_level_that_is_set_soon_after_a_kill_stays(self):
        program = self.start()
        (watcher,) = watchers()
        program.kill()
        await_python(watcher)
        (DISPLAY / "brightness").write_text("40")
        program.communicate(timeout=30)
        self.assertEqual(settings()["brightness"], "40")

    def test_a_frozen_program(self):
        program = self.start("sys.frozen = True; draw()")
        self.assertEqual(watchers(), [])
        self.end(program)
        self.assertEqual(settings(), USERS)

    def test_a_stopped_program_holds_no_other_up(self):
        with open(DISPLAY / "brightness") as file:
            fcntl.flock(file, fcntl.LOCK_EX)
            self.end(self.start())
        self.assertEqual(settings(), USERS)
