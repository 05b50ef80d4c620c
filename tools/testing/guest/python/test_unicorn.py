# SPDX-License-Identifier: GPL-2.0-only
import time
import unittest
from pathlib import Path

from PIL import Image

import unicornhatmini
from simulated import VIDEO, become_user, chip, pixels

DISPLAY = Path("/sys/class/leds/unicorn")


class Unicorn(unittest.TestCase):
    def setUp(self):
        become_user(VIDEO)
        self.hat = unicornhatmini.UnicornHATMini()

    def test_pixels_wait_for_show(self):
        self.hat.set_pixel(16, 6, 255, 128, 7)
        self.hat.set_pixel(0, 8, 0, 0, 255)
        self.assertEqual(pixels(), {})
        self.hat.show()
        self.assertEqual(pixels(), {(16, 6): "3f2001", (1, 1): "00003f"})
        self.assertRaises(IndexError, self.hat.set_pixel, 17, 0, 1, 1, 1)
        self.hat.set_all(4, 8, 12)
        self.hat.show()
        self.hat.clear()
        self.assertEqual(list(pixels().values()), ["010203"] * 119)

    def test_rotations(self):
        for rotation in 0, 90, 180, 270:
            self.hat.set_rotation(rotation)
            self.hat.set_pixel(1, 2, 4 + rotation // 90 * 4, 0, 0)
            self.assertEqual(self.hat.get_shape(),
                             (7, 17) if rotation % 180 else (17, 7))
        self.hat.show()
        self.assertEqual(pixels(), {(1, 2): "010000", (14, 1): "020000",
                                    (15, 4): "030000", (2, 5): "040000"})
        self.assertRaises(ValueError, self.hat.set_rotation, 45)

    def test_every_level_whatever_the_users_gamma_and_rotate(self):
        want = {}
        for i in range(86):
            rgb = [min(3 * i + channel, 255) for channel in range(3)]
            self.hat.set_pixel(i % 17, i // 17, *rgb)
            want[i % 17, i // 17] = bytes(byte >> 2 for byte in rgb).hex()
        del want[0, 0]
        gamma, rotate = DISPLAY / "gamma", DISPLAY / "rotate"
        for file in gamma, rotate:
            self.addCleanup(file.write_text, file.read_text())
        for value in "0", "1":
            gamma.write_text(value)
            rotate.write_text(str((int(rotate.read_text()) + 180) % 360))
            self.hat.show()
            self.assertEqual(pixels(), want)

    def test_images(self):
        image = Image.new("L", (10, 4))
        image.putpixel((3, 1), 255)
        self.hat.set_image(image, offset_x=2, offset_y=1, wrap=True)
        self.hat.show()
        self.assertEqual(set(pixels()), {(1, 0), (11, 0), (1, 4), (11, 4)})
        self.hat.set_image(image, 2, bg_color=(0, 4, 0))
        self.hat.show()
        lit = pixels()
        self.assertEqual((lit[1, 1], lit[8, 0], lit[0, 4], len(lit)),
                         ("3f3f3f", "000100", "000100", 119 - 8 * 4 + 1))

    def test_brightness(self):
        self.hat.set_all(4, 4, 4)
        self.hat.show()
        self.assertEqual(chip("state"), "on 1")
        self.hat.set_brightness()
        time.sleep(0.1)
        self.assertEqual(chip("state"), "on 12")
