# SPDX-License-Identifier: GPL-2.0-only
"""On a six-digit module, whose grids are not in the order of its digits."""

import datetime
import faulthandler
import os
import signal
import threading
import time
import unittest
from unittest import mock

import tm1637
from simulated import VIDEO, become_user, chip, sim


class Case(unittest.TestCase):
    def setUp(self):
        # A deadlock ends the run, and shows where it is.
        faulthandler.dump_traceback_later(60, exit=True)
        self.addCleanup(faulthandler.cancel_dump_traceback_later)
        become_user(VIDEO)
        self.tm = tm1637.TM1637(clk=23, dio=24)
        self.tm.write([0] * 6)
        sim("chip forget")

    def tearDown(self):
        self.assertEqual(chip("faults"), "none")

    def lit(self, want):
        self.assertEqual(chip("lit"), (want + " 00" * 6)[:17])


class First(Case):
    def test_what_each_call_shows(self):
        for call, args, want in [
            ("show", ["Help"], "76 79 38 73"),
            ("show", ["24*Cxx", True], "5b e6 63 39"),
            ("show", ["1", True], "06"),
            ("number", [-42], "00 40 66 5b"),
            ("number", [12345], "6f 6f 6f 6f"),
            ("number", [-1000], "40 6f 6f 6f"),
            ("numbers", [-20, 7], "40 ef 3f 07"),
            ("numbers", [100, 0, False], "6f 6f 3f 3f"),
            ("hex", [0x1BEEF], "7c 79 79 71"),
            ("hex", [-256], "71 71 3f 3f"),
            ("time", [datetime.time(7, 5)], "00 87 3f 6d"),
            ("time", [datetime.time(7, 5), False, True], "3f 07 3f 6d"),
            ("temperature", [5], "00 6d 63 39"),
            ("temperature", [-10], "38 3f 63 39"),
            ("temperature", [100], "76 06 63 39"),
            ("dec_temperature", [23.49], "5b cf 66 63"),
            ("dec_temperature", [0], "00 bf 3f 63"),
            ("dec_temperature", [-0.5], "40 bf 6d 63"),
            ("dec_temperature", [-10], "38 3f"),
            ("dec_temperature", [100], "76 06"),
        ]:
            with self.subTest(call=call, args=args):
                self.tm.write([0] * 6)
                getattr(self.tm, call)(*args)
                self.lit(want)

    def test_glyphs(self):
        self.assertEqual(
            self.tm.encode_string("0123456789abcdefghijklm").hex(),
            "3f065b4f666d7d077f6f777c395e79713d76061e763855")
        self.assertEqual(self.tm.encode_string("NOPQRSTUVWXYZ -*").hex(),
                         "543f7367506d783e1c2a766e5b004063")
        self.assertEqual(tm1637.TM1637.encode_digit(0x1A), 0x77)
        decimal = tm1637.TM1637Decimal(23, 24)
        decimal.show("1.23.45")
        self.lit("86 5b cf 66")
        self.assertRaises(ValueError, decimal.show, ".5")

    def test_partial_writes_go_by_grid(self):
        self.tm.write(iter([1, 2, 3, 4, 5, 6, 7]))
        self.tm.write([0x180], pos=4)
        tm1637.TM1637(23, 24).show("8")
        self.lit("7f 02 03 04 80 06")

    def test_errors_change_nothing(self):
        self.tm.show("7")
        for call, *args in [("show", "1.2"), ("show", "1234:"), ("show", "é"),
                            ("write", [1], 6), ("write", [1], -1),
                            ("brightness", 8), ("number", 1.5)]:
            self.assertRaises(ValueError, getattr(self.tm, call), *args)
        self.assertRaises(ValueError, tm1637.TM1637, 23, 24, -1)
        self.lit("07")

    def test_brightness(self):
        dim = tm1637.TM1637(23, 24, brightness=0)
        self.assertEqual((chip("bytes"), dim.brightness()), ("0", 0))
        dim.show("1")
        self.assertEqual(chip("state"), "on 1")
        dim.brightness(3)
        self.assertEqual(chip("state"), "on 4")
        del dim
        self.lit("06")

    def test_scroll_blocks_for_one_pass(self):
        frames = []
        pause = tm1637.sleep
        tm1637.sleep = lambda s: frames.append((s, chip("lit")[:11]))
        self.tm.scroll([1, 2], 20)
        tm1637.sleep = pause
        self.assertEqual(frames, [(0.02, frame) for frame in (
            "00 00 00 00", "00 00 00 01", "00 00 01 02", "00 01 02 00",
            "01 02 00 00", "02 00 00 00", "00 00 00 00")])
        start = time.monotonic()
        self.tm.scroll("abc")
        self.assertGreaterEqual(time.monotonic() - start, 8 * 0.25)

    def test_a_missing_chip_stops_nothing_and_heals(self):
        sim("chip unplug")
        self.tm.number(42)
        sim("chip plug")
        time.sleep(1)
        self.lit("00 00 66 5b")

    def test_errors_say_what_to_do(self):
        with self.assertRaisesRegex(
                RuntimeError, "leddisp add tm1637,clk=24,dio=23,label="):
            tm1637.TM1637(24, 23)


class Interrupted(Case):
    def before_writes(self, action, count=1):
        """Act between the module's reading of the grids and its writing."""
        write = os.write
        chances = iter(range(count))

        def late_write(*args):
            if next(chances, None) is not None:
                action()
            return write(*args)
        return mock.patch("os.write", late_write)

    def signal_in_writes(self, handler, count=1):
        signal.signal(signal.SIGUSR1, lambda *_: handler())
        return self.before_writes(
            lambda: signal.raise_signal(signal.SIGUSR1), count)

    def test_a_handlers_write_stays(self):
        other = tm1637.TM1637(23, 24, brightness=2)
        for tm, state in (self.tm, "on 8"), (other, "on 3"):
            self.tm.write([0] * 6)
            with self.signal_in_writes(lambda: tm.write([8, 9], 3)):
                self.tm.write([1, 2, 3, 4])
            self.lit("01 02 03 08 09")
            self.assertEqual(chip("state"), state)

    def test_a_handler_that_clears_and_exits(self):
        def handler():
            self.tm.show("----")
            raise SystemExit
        with self.signal_in_writes(handler), self.assertRaises(SystemExit):
            self.tm.write([1] * 6)
        self.lit("40 40 40 40 01 01")
        with open("/sys/class/leds/tm1637/message", "w") as message:
            message.write("\n")
        self.tm.write([2])
        self.lit("02")

    def test_a_handler_that_interrupts_every_write(self):
        def handler():
            signal.signal(signal.SIGUSR1, signal.SIG_IGN)
            calls.append(self.tm.write([9], 5))
            signal.signal(signal.SIGUSR1, lambda *_: handler())
        calls = []
        with self.signal_in_writes(handler, 100):
            self.tm.write([1])
        self.assertLess(len(calls), 10)
        self.lit("01 00 00 00 00 09")

    def test_two_threads_with_an_object_each(self):
        other = threading.Thread(target=tm1637.TM1637(23, 24).write,
                                 args=([9], 5))
        with self.before_writes(lambda: (other.start(), other.join(0.5))):
            self.tm.write([1])
        other.join()
        self.lit("01 00 00 00 00 09")

    def test_a_fork_during_another_threads_write(self):
        writer = threading.Thread(target=self.tm.write, args=([1],))
        with self.before_writes(lambda: time.sleep(1)):
            writer.start()
            time.sleep(0.5)
            child = os.fork()
        if not child:
            signal.alarm(10)
            time.sleep(1)
            self.tm.write([9], 5)
            os._exit(0)
        writer.join()
        self.assertEqual(os.waitpid(child, 0)[1], 0)
        self.lit("01 00 00 00 00 09")


class Second(Case):
    def test_digits(self):
        tm = tm1637.TM1637(CLK=23, DIO=24, brightness=1.9)
        tm.Show([1, 0x7F, 10, 15])
        self.lit("06 00 77 71")
        self.assertEqual(chip("state"), "on 2")
        tm.ShowDoublepoint(True)
        tm.Show1(3, 0)
        self.lit("86 00 f7 bf")
        tm.ShowDoublepoint(False)
        tm.ShowInt(42)
        self.lit("66 5b")
        tm.SetBrightness(0.5)
        self.assertEqual(chip("state"), "on 5")
        tm.Clear()
        self.lit("00")

    def test_clock(self):
        for military_time, hour in (True, "06 4f"), (False, "3f 06"):
            self.tm.StartClock(military_time)
            seen = set()
            for _ in range(4):
                time.sleep(0.3)
                seen.add(chip("lit")[:5])
            self.assertEqual(len(seen), 2)
            self.assertIn(hour, seen)
            self.tm.cleanup()
            time.sleep(1)
            self.lit("00")
