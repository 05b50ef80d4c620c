# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_LEDDISP_HT16D35) += leddisp-ht16d35.o
obj-$(CONFIG_LEDDISP_HT16D35_I2C) += leddisp-ht16d35-i2c.o
obj-$(CONFIG_LEDDISP_HT16D35_SPI) += leddisp-ht16d35-spi.o

leddisp-ht16d35-y := chip.o commands.o config.o effects.o power.o readback.o steps.o
leddisp-ht16d35-i2c-y := i2c.o
leddisp-ht16d35-spi-y := spi.o
