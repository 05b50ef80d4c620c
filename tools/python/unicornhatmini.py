# SPDX-License-Identifier: GPL-2.0-only
"""The interface of the Unicorn HAT Mini's library, on the leddisp driver."""

import atexit
from pathlib import Path
from typing import Any

import _leddisp

BUTTON_A = 5
BUTTON_B = 6
BUTTON_X = 16
BUTTON_Y = 24

_WIDTH = 17
_HEIGHT = 7


def _find() -> tuple[Path, Path]:
    """Return the display's directory, and its framebuffer's."""
    for display in _leddisp.displays():
        for graphics in display.glob("device/graphics/fb*"):
            size = _leddisp.read(graphics / "virtual_size")
            if (_leddisp.read(display / "chip") == "ht16d35a"
                    and size in ("17,7", "7,17")):
                return display, graphics
    raise _leddisp.not_found("Unicorn HAT Mini",
                             "unicorn-hat-mini,buttons=off")


class UnicornHATMini:
    """A buffer of 17 by 7 pixels. The overlay sets the SPI clock."""

    def __init__(self, spi_max_speed_hz: int = 600000) -> None:
        self._display, graphics = _find()
        self._device = Path("/dev", graphics.name)
        self._upright = _leddisp.read(graphics / "virtual_size") == "7,17"
        _leddisp.check_access(self._device, self._display / "brightness")
        _leddisp.use_bcm_numbers()
        self._rotation = 0

        # What would change the picture is off while the program runs.
        settings = {"gamma": b"0", "brightness": b"1",
                    "rotate": b"90" if self._upright else b"0"}
        self._before = {name: (self._display / name).read_bytes()
                        for name in settings}
        self._reset(settings)
        atexit.register(self._reset, self._before)

    def _reset(self, settings: dict[str, bytes]) -> None:
        self.clear()
        self.show()
        for name, value in settings.items():
            _leddisp.write(self._display / name, value)

    def get_shape(self) -> tuple[int, int]:
        return (_HEIGHT, _WIDTH) if self._rotation % 180 else (_WIDTH, _HEIGHT)

    def set_rotation(self, rotation: int = 0) -> None:
        """Turn what is drawn from now on."""
        if rotation not in (0, 90, 180, 270):
            raise ValueError("the rotation must be 0, 90, 180 or 270")
        self._rotation = rotation

    def set_brightness(self, b: float = 0.2) -> None:
        level = max(int(63 * b), 0)
        _leddisp.write(self._display / "brightness", b"%d" % level)

    def set_pixel(self, x: int, y: int, r: int, g: int, b: int) -> None:
        if self._rotation == 90:
            x, y = _WIDTH - 1 - y, x
        elif self._rotation == 180:
            x, y = _WIDTH - 1 - x, _HEIGHT - 1 - y
        elif self._rotation == 270:
            x, y = y, _HEIGHT - 1 - x
        self._pixels[x * _HEIGHT + y] = bytes((b & 255, g & 255, r & 255, 0))

    def set_all(self, r: int, g: int, b: int) -> None:
        # Column by column, since programs rely on where a stray y lands.
        self._pixels = [bytes((b & 255, g & 255, r & 255, 0))] * (
            _WIDTH * _HEIGHT)

    def clear(self) -> None:
        self.set_all(0, 0, 0)

    def set_image(self, image: Any, offset_x: int = 0, offset_y: int = 0,
                  wrap: bool = False,
                  bg_color: tuple[int, int, int] = (0, 0, 0)) -> None:
        """Copy a part of a Pillow image into the buffer."""
        rgb = image if image.mode == "RGB" else image.convert("RGB")
        width, height = self.get_shape()
        for x in range(width):
            for y in range(height):
                left, top = x + offset_x, y + offset_y
                if wrap:
                    left, top = left % rgb.width, top % rgb.height
                inside = left < rgb.width and top < rgb.height
                self.set_pixel(x, y, *(rgb.getpixel((left, top)) if inside
                                       else bg_color))

    def show(self) -> None:
        if self._upright:
            # The overlay has turned the framebuffer by a quarter.
            rows = [self._pixels[x * _HEIGHT:(x + 1) * _HEIGHT]
                    for x in reversed(range(_WIDTH))]
        else:
            rows = [self._pixels[y::_HEIGHT] for y in range(_HEIGHT)]
        _leddisp.write(self._device, b"".join(map(b"".join, rows)))
