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
            f"{self.START}; import RPi.GPIO as g; print(g.mode, g.warnings)")),
            "11 False\n")

    def test_a_mode_that_the_script_chose_stays(self):
        self.assertEqual(self.output(GPIO, (
            "import RPi.GPIO as g; g.setmode(g.BOARD); "
            f"{self.START}; print(g.mode)")), "10\n")

    def test_an_import_that_fails_stops_nothing(self):
        self.assertEqual(self.output("raise RuntimeError('not a Pi')",
                                     f"{self.START}; print('ran')"), "ran\n")


class Digits(Case, unittest.TestCase):
    START = "import tm1637"


class Unicorn(Case, unittest.TestCase):
    START = "import unicornhatmini as u; u.UnicornHATMini()"
