# SPDX-License-Identifier: GPL-2.0-only
"""import leddisp, on two joined LED&KEY boards among other displays.

The right board's keys repeat, and have BTN_ codes.
"""

import faulthandler
import importlib
import os
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from pathlib import Path
from unittest import mock

import leddisp
from simulated import INPUT, VIDEO, as_root, become_user, chip, sim

DIRECTORY = Path("/sys/class/leds/tm1638")
NUMERALS = {0x3f: "0", 0x06: "1", 0x5b: "2", 0x4f: "3", 0x66: "4", 0x6d: "5",
            0x7d: "6", 0x07: "7", 0x7f: "8", 0x6f: "9", 0: " "}


def grids():
    return [int(word, 16) for name in ("left", "right")
            for word in chip("lit", name).split()]


def shown():
    return "".join(NUMERALS.get(grid & 255, "?") for grid in grids()).rstrip()


def lit_icons():
    time.sleep(0.1)
    return [index for index, grid in enumerate(grids()) if grid >> 8]


def act(*commands):
    for command in commands:
        sim(command)
        time.sleep(0.1)


def tap(key):
    act(f"left press {key}", f"left release {key}")


class Case(unittest.TestCase):
    def setUp(self):
        # A wait that never ends stops the run, and shows where it is.
        faulthandler.dump_traceback_later(120, exit=True)
        self.addCleanup(faulthandler.cancel_dump_traceback_later)
        become_user(VIDEO, INPUT)
        self.display = leddisp.Display("tm1638")
        self.addCleanup(self.display.close)
        self.display.clear()

    def later(self, seconds, function, *args):
        timer = threading.Timer(seconds, function, args)
        timer.start()
        self.addCleanup(timer.join)

    def stand_in(self, *missing):
        """Return the display, as seen through a /sys without those files."""
        os.seteuid(0)
        leds = tempfile.TemporaryDirectory()
        self.addCleanup(leds.cleanup)
        directory = Path(leds.name, "tm1638")
        directory.mkdir()
        for file in DIRECTORY.iterdir():
            if file.name not in missing:
                (directory / file.name).symlink_to(file)
        with mock.patch("_leddisp.displays", return_value=[directory]):
            return leddisp.Display(), directory.parent


class Finding(Case):
    def test_among_several(self):
        self.assertEqual(leddisp.displays(), [
            "a-label-of-over-15-letters", "hat", "tm1637", "tm1638"])
        with self.assertRaisesRegex(RuntimeError, r"several.*Display\('hat'"):
            leddisp.Display()
        with self.assertRaisesRegex(RuntimeError, r"'right'.*Display\('hat'"):
            leddisp.Display("right")

    def test_beside_an_older_release(self):
        with mock.patch.dict(sys.modules, _leddisp=os):
            del sys.modules["leddisp"]
            with self.assertRaisesRegex(ImportError, "os.py is from an older"):
                importlib.import_module("leddisp")

    def test_without_the_groups(self):
        become_user(INPUT)
        with self.assertRaisesRegex(PermissionError, r"adduser \$USER video"):
            self.display.show(1)
        become_user(VIDEO)
        with self.assertRaisesRegex(PermissionError, r"adduser \$USER input"):
            self.display.keys()


class Text(Case):
    def test_any_object_and_none_at_all(self):
        self.assertEqual(self.display.num_digits, 16)
        self.display.show(1234567890)
        self.assertEqual(shown(), "1234567890")
        self.display.show("")
        self.assertEqual(shown(), "")

    def test_text_is_never_an_option(self):
        for text in "name=x", " digits=1 text=24°":
            self.display.show(text)
            self.assertEqual((DIRECTORY / "message").read_text(), f"{text}\n")

    def test_each_tier_and_each_way_to_clear(self):
        show, clear = self.display.show, self.display.clear
        show("0" * 16)
        show(12, digits=(1, 4), align="right")
        show(3, digits=6)
        show(44, digits=(7, 8), seconds=0)
        show(55, digits=(9, 10), layer="a=ä")
        show(666, digits=(11, 13), layer="b")
        self.assertEqual(shown(), "  12034455666000")
        clear(digits=(4, 5))
        self.assertEqual(shown(), "0000034455666000")
        clear(digits=(7, 12))
        self.assertEqual(shown(), "0000030000666000")
        clear(layer="b")
        self.assertEqual(shown(), "0000030000000000")
        show(7, seconds=0)
        show(8, digits=2, seconds=0)
        show(9, digits=3, layer="c")
        clear(digits=(4, 16))
        self.assertEqual(shown(), "789")
        clear()
        self.assertEqual(shown(), "")

    def test_seconds(self):
        self.display.show(1)
        self.display.show(2, seconds=1.5)
        time.sleep(1.3)
        self.assertEqual(shown(), "2")
        time.sleep(0.4)
        self.assertEqual(shown(), "1")
        self.display.show(2, seconds=0.0001)
        time.sleep(0.1)
        self.assertEqual(shown(), "1")

    def test_blank_for_some_seconds(self):
        self.display.show(1)
        self.display.show("", seconds=1)
        self.assertEqual(shown(), "")
        time.sleep(1.1)
        self.assertEqual(shown(), "1")

    def test_seconds_and_wait_begin_at_the_beginning(self):
        restart = DIRECTORY / "scroll_restart"
        restart.write_text("0")
        self.addCleanup(restart.write_text, "1")
        for _ in range(2):
            self.display.show(123456, digits=(1, 2), seconds=1)
            self.assertEqual(shown(), "12")
            time.sleep(0.7)
        self.takes(3, 123456, digits=(1, 2), seconds=1)

    def test_a_wrong_assignment(self):
        with self.assertRaises(AttributeError):
            self.display.text = "12"
        with self.assertRaises(AttributeError):
            self.display.icons[0].on = True
        with self.assertRaises(TypeError):
            self.display.icons[0] = True

    def test_blink(self):
        self.display.show(8, blink=True)
        time.sleep(0.75)
        self.assertEqual(shown(), "")
        time.sleep(0.5)
        self.assertEqual(shown(), "8")

    def test_a_loop_does_not_hold_long_text_at_its_beginning(self):
        for _ in range(6):
            self.display.show(123456, digits=(1, 2))
            time.sleep(0.2)
        self.assertEqual(shown(), "34")
        self.display.show(654321, digits=(1, 2))
        self.assertEqual(shown(), "65")

    def takes(self, due, text, **options):
        """Guest time follows the instruction count, so this is no race."""
        start = time.monotonic()
        self.display.show(text, wait=True, **options)
        self.assertAlmostEqual(time.monotonic() - start, due, delta=0.2)

    def test_wait_for_a_pass(self):
        self.takes(1, 12)
        self.takes(2, 1234, digits=(1, 2))
        self.assertEqual(shown(), "34")
        self.takes(4, 1234, digits=(1, 2), passes=2)

    def test_wait_for_the_end(self):
        self.takes(4, 1234, digits=(1, 2), seconds=3)
        self.assertEqual(shown(), "")
        self.takes(3, 1234, digits=(1, 2), seconds=3, passes=0)

    def test_wait_ends_with_its_own_text(self):
        self.later(1, lambda: self.display.show(2, layer="other"))
        self.later(2, lambda: self.display.show(1, layer="a", seconds=60))
        self.takes(2, 1, layer="a", seconds=60)

    def test_what_is_refused_changes_nothing(self):
        self.display.show(5)
        for regex, text, options in (
            ("layer needs", 1, {"layer": "a blink"}),
            ("layer needs", 1, {"layer": ""}),
            ("layer needs", 1, {"layer": "ä" * 16}),
            ("leave layer out", 1, {"layer": "message"}),
            ("digits needs", 1, {"digits": (0, 3)}),
            ("digits needs", 1, {"digits": (3, 2)}),
            ("digits needs", 1, {"digits": "1-2"}),
            ("digits needs", 1, {"digits": (1, 2, 3)}),
            ("only the digits 1 to 16", 1, {"digits": (9, 17)}),
            ("align needs", 1, {"align": "center"}),
            ("seconds needs", 1, {"seconds": -1}),
            ("seconds needs", 1, {"seconds": "5"}),
            ("seconds needs", 1, {"seconds": float("nan")}),
            ("seconds needs", 1, {"seconds": float("inf")}),
            ("passes needs", 1, {"passes": 1.5}),
            ("color needs", 1, {"color": "red"}),
            ("color needs", 1, {"color": (0, 0, 256)}),
            ("never end with seconds=0", 1, {"seconds": 0, "wait": True}),
            ("never end with passes=0", 1, {"passes": 0, "wait": True}),
            ("NUL", "1\0", {}),
            ("2048 bytes", "1" * 2049, {}),
            ("2048 bytes", "1" * 70000, {"wait": True}),
        ):
            with self.subTest(regex, options=options):
                with self.assertRaisesRegex(ValueError, regex):
                    self.display.show(text, **options)
                self.assertEqual(shown(), "5")

    def test_a_layer_too_many(self):
        for digit in range(1, 17):
            self.display.show(1, digits=digit)
        with self.assertRaisesRegex(RuntimeError, "16 layers already"):
            self.display.show(2, layer="more")

    def test_brightness(self):
        self.display.brightness = 3
        for level in 9, -1, 0.5:
            with self.assertRaisesRegex(ValueError, "from 0 to 8"):
                self.display.brightness = level
        time.sleep(0.1)
        self.assertEqual(
            (self.display.brightness, self.display.max_brightness), (3, 8))
        self.assertEqual(chip("state", "left"), "on 3")

    def test_drivers_without_layers(self):
        for missing, why in (["layers"], "reboot"), (["layers", "font"],
                                                     "LINEDISP=kernel"):
            old, _ = self.stand_in(*missing)
            old.show(12)
            for name in "seconds", "digits", "wait":
                with self.assertRaisesRegex(RuntimeError, f"^{name}=.*{why}"):
                    old.show(3, **{name: 1})
            with self.assertRaisesRegex(RuntimeError, f"^layer=.*{why}"):
                old.clear(layer="a")
            self.assertEqual(shown(), "12")
            old.show("")
            self.assertEqual(shown(), "")
            old.show(12)
            (DIRECTORY / "notice").write_text("3")
            old.clear()
            self.assertEqual(shown(), "")

    def test_a_display_of_icons_alone(self):
        display, _ = self.stand_in("layers", "message", "notice")
        with self.assertRaisesRegex(RuntimeError, "no digits or pixels"):
            display.show(1)


class Icons(Case):
    def setUp(self):
        super().setUp()
        # To save time, the runner applies no udev rule to icons.
        os.seteuid(0)

    def test_from_the_left(self):
        icons = self.display.icons
        self.assertEqual((len(icons), icons[8].name),
                         (16, "right::indicator-1"))
        icons[1].on()
        icons[8].value = True
        icons[15].value = 1
        self.assertEqual(lit_icons(), [1, 8, 15])
        self.assertEqual([icon.value for icon in icons[:2]], [0, 1])
        with self.assertRaisesRegex(ValueError, "from 0 to 1"):
            icons[0].value = 2
        for icon in icons:
            icon.off()
        self.assertEqual(lit_icons(), [])

    def test_a_trigger_lasts_until_a_value_is_set(self):
        icon = self.display.icons[2]
        icon.trigger = "timer"
        with self.assertRaisesRegex(ValueError, "no trigger 'disco'"):
            icon.trigger = "disco"
        self.assertEqual(icon.trigger, "timer")
        self.assertEqual({len(lit_icons()) for _ in range(10)}, {0, 1})
        icon.on()
        self.assertEqual(icon.trigger, "none")
        self.assertEqual({len(lit_icons()) for _ in range(10)}, {1})
        icon.off()

    def test_the_order_of_numbers_and_colours(self):
        names = ["tm1638:red:indicator-1", "tm1638:green:indicator-2",
                 "tm1638:blue:indicator-10", "right::indicator-1"]
        display, leds = self.stand_in()
        for name in *names, "tm1638-2::indicator-1":
            (leds / name).mkdir()
        self.assertEqual([icon.name for icon in display.icons], names)


class Keys(Case):
    def setUp(self):
        super().setUp()
        self.assertEqual(self.heard(), [])

    def heard(self, timeout=0, **options):
        return [f"{key.name} {key.action}{'+' * key.was_held}"
                for key in self.display.keys(timeout=timeout, **options)]

    def test_joined_boards_in_the_order_of_time(self):
        act("right press 2 0", "right release 2 0")
        tap("2 2")
        self.assertEqual(list(self.display.keys(timeout=0)), [
            ("BTN_TRIGGER_HAPPY1", "pressed", False, "right"),
            ("BTN_TRIGGER_HAPPY1", "released", False, "right"),
            ("KEY_F2", "pressed", False, "tm1638"),
            ("KEY_F2", "released", False, "tm1638")])

    def test_the_unicorns_buttons_and_one_that_is_down_already(self):
        act("stick 5=0")
        with leddisp.Display("hat") as self.display:
            self.assertEqual(self.heard(), ["KEY_A pressed"])
            act("stick 5=1", "stick 24=0", "stick 24=1")
            self.assertEqual(self.heard(), [
                "KEY_A released", "KEY_Y pressed", "KEY_Y released"])

    def test_held_once_across_short_loops(self):
        act("left press 2 0")
        heard = [self.heard(0.3, hold=1.15) for _ in range(8)]
        act("left release 2 0")
        self.assertEqual(heard, [["KEY_F1 pressed"], [], [], ["KEY_F1 held+"],
                                 [], [], [], []])
        self.assertEqual(self.heard(hold=1), ["KEY_F1 released+"])

    def test_held_comes_on_time_in_an_endless_loop(self):
        self.later(0.5, sim, "left press 2 0")
        start = time.monotonic()
        next(key for key in self.display.keys(hold=0.8) if key.was_held)
        self.assertAlmostEqual(time.monotonic() - start, 1.3, delta=0.1)
        act("left release 2 0")

    def test_a_busy_program_tells_short_from_long(self):
        act("left press 2 0")
        tap("2 2")
        time.sleep(2)
        act("left release 2 0")
        self.assertEqual(self.heard(hold=1), [
            "KEY_F1 pressed", "KEY_F2 pressed", "KEY_F2 released",
            "KEY_F1 held+", "KEY_F1 released+"])

    def test_a_break_loses_nothing(self):
        tap("2 0")
        next(self.display.keys())
        self.assertEqual(self.heard(), ["KEY_F1 released"])

    def test_the_timeout_holds_while_a_key_repeats(self):
        act("right press 2 0")
        start = time.monotonic()
        actions = [key.action for key in self.display.keys(timeout=2)]
        self.assertAlmostEqual(time.monotonic() - start, 2, delta=0.1)
        act("right release 2 0")
        self.assertEqual((actions[0], set(actions[1:])),
                         ("pressed", {"repeated"}))

    def test_after_the_kernels_queue_has_overflowed(self):
        act("left press 2 0")
        self.assertEqual(self.heard(), ["KEY_F1 pressed"])
        act("left release 2 0", "left press 2 2")
        for _ in range(12):
            tap("2 4")
        tap("2 6")
        heard = self.heard(hold=2)
        act("left release 2 2")
        self.assertEqual(heard[:2], ["KEY_F1 released", "KEY_F2 pressed"])
        self.assertEqual(heard[-2:], ["KEY_F4 pressed", "KEY_F4 released"])
        self.assertIn(heard.count("KEY_F3 pressed"), range(1, 12))
        self.assertEqual(self.heard(), ["KEY_F2 released"])

    def test_the_end_of_a_with_block_stops_listening_and_keeps_the_text(self):
        with self.display as display:
            display.show(7)
        tap("2 0")
        self.assertEqual((self.heard(), shown()), ([], "7"))

    def test_wrong_times(self):
        for name, value in ("hold", -1), ("timeout", "1"):
            with self.assertRaisesRegex(ValueError, f"{name} needs"):
                self.display.keys(**{name: value})

    def test_a_timeout_that_has_passed(self):
        tap("2 0")
        self.assertEqual(self.heard(-0.1),
                         ["KEY_F1 pressed", "KEY_F1 released"])


class Leaving(Case):
    BOARD_DRIVER = Path("/sys/bus/platform/drivers/leddisp-titan-gpio")

    def bind(self, driver, device):
        """Bind a device, and do what udev would."""
        as_root((driver / "bind").write_text, device)
        udev = ["sh", "-c", ". /guest/system.sh; apply_udev_rules"]
        as_root(subprocess.check_call, udev, user=0)

    def unbind_board(self, label):
        self.unbound_device = next(
            file.parent.name for file in self.BOARD_DRIVER.glob("*/label")
            if file.read_text() == f"{label}\n")
        as_root((self.BOARD_DRIVER / "unbind").write_text, self.unbound_device)

    def rebind_board(self):
        """Bind the board that was last unbound."""
        self.bind(self.BOARD_DRIVER, self.unbound_device)

    def test_a_board_leaves_and_comes_back(self):
        self.display.keys()
        act("right press 2 0")
        self.assertEqual(next(self.display.keys()).action, "pressed")
        self.unbind_board("right")
        act("right release 2 0")
        self.assertEqual([key.action for key in self.display.keys(timeout=0)],
                         ["released"])
        self.assertEqual(self.display.num_digits, 8)
        self.rebind_board()
        self.later(2, act, "right press 2 0", "right release 2 0")
        self.assertEqual(next(self.display.keys(timeout=5)).board, "right")

    def test_only_the_keys_go(self):
        driver = Path("/sys/bus/platform/drivers/gpio-keys")
        with leddisp.Display("hat") as hat:
            hat.keys()
            as_root((driver / "unbind").write_text, "unicorn-buttons")
            self.addCleanup(self.bind, driver, "unicorn-buttons")
            # The second call starts with no device, and must not say that
            # the display never had keys.
            for _ in range(2):
                with self.assertRaisesRegex(OSError, "keys of hat have gone"):
                    list(hat.keys(timeout=0))

    def test_the_display_comes_back_between_two_loops(self):
        self.display.keys()
        self.unbind_board("tm1638")
        self.rebind_board()
        self.later(0.3, tap, "2 0")
        self.assertEqual(next(self.display.keys(timeout=1)).name, "KEY_F1")

    def test_the_display_goes_and_comes_back(self):
        icon = self.display.icons[0]
        keys = self.display.keys()
        self.later(1, self.unbind_board, "tm1638")
        with self.assertRaisesRegex(OSError, "tm1638 has gone"):
            self.display.show(1, seconds=600, wait=True)
        time.sleep(1)
        for use in (lambda: self.display.show(1), self.display.clear, icon.on,
                    lambda: self.display.width, lambda: list(keys),
                    self.display.keys):
            with self.assertRaisesRegex(OSError, "tm1638.* ha(s|ve) gone"):
                use()
        self.rebind_board()
        self.display.show(2)
        self.assertEqual(shown(), "2")
