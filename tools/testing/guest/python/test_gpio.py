# SPDX-License-Identifier: GPL-2.0-only
"""Scripts beside a mock of RPi.GPIO, which itself runs only on a Pi."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

GPIO = """
BOARD, BCM = 10, 11
mode, warnings = None, True

def setwarnings(on):
    global warnings
    warnings = on

def setmode(new):
    global mode
    if mode not in (None, new):
        raise ValueError("the mode is set")
    mode = new

def getmode():
    return mode

def setup(channel, direction, pull_up_down=None):
    if mode is None:
        raise RuntimeError("no mode is set")
    print(mode, channel, pull_up_down)

def gpio_function(channel):
    setup(channel, None)
"""


class Case:
    def output(self, gpio, script):
        with tempfile.TemporaryDirectory() as directory:
            Path(directory, "RPi").mkdir()
            Path(directory, "RPi/GPIO.py").write_text(gpio)
            return subprocess.check_output(
                [sys.executable, "-c", script], cwd=directory, text=True,
                stderr=subprocess.STDOUT)

    def test_the_mode_is_bcm(self):
        self.assertEqual(self.output(GPIO, (
            f"{self.START}; import RPi.GPIO as g; "
            "g.setup(4, 1, pull_up_down=22); print(g.warnings)")),
            "11 4 22\nFalse\n")
        self.assertEqual(self.output(GPIO, (
            f"import RPi.GPIO as g; {self.START}; g.gpio_function(4)")),
            "11 4 None\n")

    def test_the_script_can_choose_a_mode_before_or_after(self):
        choice = "import RPi.GPIO as g; g.setmode(g.BOARD)"
        for steps in (f"{choice}; {self.START}", f"{self.START}; {choice}"):
            self.assertEqual(self.output(GPIO, f"{steps}; g.setup(7, 1)"),
                             "10 7 None\n")

    def test_an_import_that_fails_stops_nothing(self):
        self.assertEqual(self.output("raise RuntimeError('not a Pi')",
                                     f"{self.START}; print('ran')"), "ran\n")


class Digits(Case, unittest.TestCase):
    START = "import tm1637"


class Unicorn(Case, unittest.TestCase):
    START = "import unicornhatmini as u; u.UnicornHATMini()"
