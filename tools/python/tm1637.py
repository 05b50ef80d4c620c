# SPDX-License-Identifier: GPL-2.0-only
"""Both well-known interfaces called tm1637, on the leddisp driver."""

import math
import threading
from time import localtime, sleep
from typing import Iterable, Optional, Protocol, Sequence, Union

import _leddisp_grids

TM1637_CMD1 = 0x40
TM1637_CMD2 = 0xC0
TM1637_CMD3 = 0x80
TM1637_DSP_ON = 0x08
TM1637_MSB = 0x80
TM1637_DELAY = 1e-8

_HEX = "0123456789abcdef"
_GLYPHS = dict(zip(_HEX + "ghijklmnopqrstuvwxyz -*", bytes.fromhex(
    "3f 06 5b 4f 66 6d 7d 07 7f 6f 77 7c 39 5e 79 71 3d 76 06 1e"
    "76 38 55 54 3f 73 67 50 6d 78 3e 1c 2a 76 6e 5b 00 40 63")))
_BLANK = 0x7F


class _Time(Protocol):
    @property
    def hour(self) -> int: ...

    @property
    def minute(self) -> int: ...


def _level(value: float) -> int:
    if not 0 <= value <= 7:
        raise ValueError(f"the brightness must be 0 to 7, not {value}")
    return int(value)


def _clamp(value: int, low: int, high: int) -> int:
    return min(max(value, low), high)


class TM1637:
    """The display on two GPIOs, which have their BCM numbers."""

    def __init__(self, clk: Optional[int] = None, dio: Optional[int] = None,
                 brightness: float = 7, *, CLK: Optional[int] = None,
                 DIO: Optional[int] = None) -> None:
        clk = CLK if clk is None else clk
        dio = DIO if dio is None else dio
        if clk is None or dio is None:
            raise TypeError("TM1637() needs the pins clk and dio")
        self.clk = clk
        self.dio = dio
        self._brightness = _level(brightness)
        self._grids = _leddisp_grids.find(clk, dio)

        self._digits = [_BLANK] * 4
        self._doublepoint = False
        self._clock: Optional[threading.Thread] = None
        self._stop = threading.Event()

    def brightness(self, val: Optional[int] = None) -> Optional[int]:
        """Return the level, or set it. 0 is dim, and 7 is the brightest."""
        if val is None:
            return self._brightness
        self._brightness = _level(val)
        self.write(())
        return None

    def write(self, segments: Iterable[int], pos: int = 0) -> None:
        """Set the grids from pos on, and leave the others as they are."""
        if not 0 <= pos <= 5:
            raise ValueError(f"the position must be 0 to 5, not {pos}")
        self._grids.write(dict(zip(range(pos, 6), segments)), self._brightness)

    @staticmethod
    def encode_digit(digit: int) -> int:
        return _GLYPHS[_HEX[digit & 15]]

    @staticmethod
    def encode_char(char: str) -> int:
        """Return a glyph. That of * is a degree sign."""
        if ord(char) > 127 or char.lower() not in _GLYPHS:
            raise ValueError(f"there is no glyph for {char!r}")
        return _GLYPHS[char.lower()]

    def encode_string(self, string: str) -> bytearray:
        return bytearray(map(self.encode_char, string))

    def show(self, string: str, colon: bool = False) -> None:
        """Show the first four characters, with no padding."""
        segments = self.encode_string(string)[:4]
        if colon and len(segments) > 1:
            segments[1] |= TM1637_MSB
        self.write(segments)

    def number(self, num: int) -> None:
        self.show(f"{_clamp(num, -999, 9999):4d}")

    def numbers(self, num1: int, num2: int, colon: bool = True) -> None:
        self.show(f"{_clamp(num1, -9, 99):02d}{_clamp(num2, -9, 99):02d}",
                  colon)

    def hex(self, val: int) -> None:
        self.show(f"{val & 0xFFFF:04x}")

    def time(self, time: _Time, colon: bool = True,
             leading_zero: bool = False) -> None:
        hour = str(time.hour).rjust(2, "0" if leading_zero else " ")
        self.show(f"{hour}{time.minute:02d}", colon)

    def temperature(self, num: int) -> None:
        value = "lo" if num < -9 else "hi" if num > 99 else f"{num:2d}"
        self.show(value + "*C")

    def dec_temperature(self, num: float) -> None:
        if not -9.9 <= num <= 99.9:
            self.show("lo  " if num < 0 else "hi  ")
            return
        tenths = int(abs(num) * 10)
        sign = "-" if num < 0 else ""
        self.show(f"{sign}{tenths:02d}*".rjust(4), colon=True)

    def scroll(self, string: Union[str, Sequence[int]],
               delay: float = 250) -> None:
        """Pass the text once from right to left, and then return."""
        glyphs = (self.encode_string(string) if isinstance(string, str)
                  else string)
        strip = [0] * 4 + list(glyphs) + [0] * 4
        for start in range(len(strip) - 3):
            self.write(strip[start:start + 4])
            sleep(delay / 1000)

    # The second interface has four values: 0 to 15, or 0x7F for a blank.

    def Show(self, data: Sequence[int]) -> None:
        digits = [data[i] for i in range(4)]
        mark = TM1637_MSB if self._doublepoint else 0
        self.write([0 if digit == _BLANK else _GLYPHS[_HEX[digit]] | mark
                    for digit in digits])
        self._digits = digits

    def Show1(self, DigitNumber: int, data: int) -> None:
        self.Show([data if place == DigitNumber else digit
                   for place, digit in enumerate(self._digits)])

    def ShowInt(self, i: int) -> None:
        self.Show([int(numeral) for numeral in str(i)] + [_BLANK] * 4)

    def Clear(self) -> None:
        self.Show([_BLANK] * 4)

    def SetBrightness(self, percent: float) -> None:
        """Set the brightness, from 0.0 to 1.0."""
        self.brightness(_clamp(math.ceil(7 * percent), 0, 7))

    def ShowDoublepoint(self, on: bool) -> None:
        self._doublepoint = bool(on)
        self.Show(self._digits)

    def _run_clock(self, military_time: bool) -> None:
        while True:
            now = localtime()
            hour = now.tm_hour if military_time else now.tm_hour % 12 or 12
            self._doublepoint = not self._doublepoint
            self.Show([*divmod(hour, 10), *divmod(now.tm_min, 10)])
            if self._stop.wait(0.5):
                return

    def StartClock(self, military_time: bool = True) -> None:
        self.StopClock()
        self._stop.clear()
        self._clock = threading.Thread(target=self._run_clock,
                                       args=(military_time,), daemon=True)
        self._clock.start()

    def StopClock(self) -> None:
        self._stop.set()
        if self._clock:
            self._clock.join()
            self._clock = None

    def cleanup(self) -> None:
        self.StopClock()
        self.Clear()


class TM1637Decimal(TM1637):
    """For modules with dots: a point joins the character before it."""

    def encode_string(self, string: str) -> bytearray:
        segments = bytearray()
        for char in string:
            if char == "." and segments:
                segments[-1] |= TM1637_MSB
            else:
                segments.append(self.encode_char(char))
        return segments
