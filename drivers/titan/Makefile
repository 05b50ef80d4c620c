# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_LEDDISP_TITAN) += leddisp-titan.o
obj-$(CONFIG_LEDDISP_TITAN_2WIRE) += leddisp-titan-2wire.o
obj-$(CONFIG_LEDDISP_TITAN_GPIO) += leddisp-titan-gpio.o
obj-$(CONFIG_LEDDISP_TITAN_SPI) += leddisp-titan-spi.o

leddisp-titan-y := keys.o titan.o
leddisp-titan-$(CONFIG_GPIOLIB) += ports.o timing.o
leddisp-titan-2wire-y := two-wire.o
leddisp-titan-gpio-y := strobe-gpio.o
leddisp-titan-spi-y := strobe-spi.o
