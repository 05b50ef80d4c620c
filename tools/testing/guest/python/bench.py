# SPDX-License-Identifier: GPL-2.0-only
"""bench.py counter|frames: the drop-in modules' figures for "make bench"."""

import sys
import time

import tm1637
import unicornhatmini
from simulated import chip

STEPS = 100

if sys.argv[1] == "counter":
    display = tm1637.TM1637(23, 24)
    display.number(1000)
    before = int(chip("bytes"))
    for step in range(1, STEPS + 1):
        display.number(1000 + step % 100)
    print(f"{(int(chip('bytes')) - before) / STEPS:.2f}")
else:
    hat = unicornhatmini.UnicornHATMini()
    start = time.monotonic()
    for step in range(STEPS):
        for i in range(17 * 7):
            hat.set_pixel(i // 7, i % 7, 4 * step, 4 * step + i, 8 * step)
        hat.show()
    print(f"{STEPS / (time.monotonic() - start):.0f}")
