# SPDX-License-Identifier: GPL-2.0-only
# Outside a kernel tree this takes the place of drivers/Kconfig: everything
# that the kernel can support is built.

export CONFIG_LEDDISP := m
export CONFIG_LEDDISP_FB := $(CONFIG_FB_DEFERRED_IO)
export CONFIG_LEDDISP_KERNEL_LINEDISP := $(if $(filter kernel,$(LINEDISP)),y)
export CONFIG_LEDDISP_TITAN := m
export CONFIG_LEDDISP_TITAN_2WIRE := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_LEDDISP_TITAN_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_LEDDISP_TITAN_SPI := $(if $(CONFIG_SPI_MASTER),m)
export CONFIG_LEDDISP_TM1650 := $(if $(CONFIG_I2C),m)
export CONFIG_LEDDISP_HT16D35 := m
export CONFIG_LEDDISP_HT16D35_SPI := $(if $(CONFIG_SPI_MASTER),m)
export CONFIG_LEDDISP_HT16D35_I2C := $(if $(CONFIG_I2C),m)

subdir-ccflags-$(CONFIG_LEDDISP_FB) += -DCONFIG_LEDDISP_FB=1
subdir-ccflags-$(CONFIG_LEDDISP_KERNEL_LINEDISP) += -DCONFIG_LEDDISP_KERNEL_LINEDISP=1

ifeq ($(CONFIG_LEDDISP_KERNEL_LINEDISP),y)
ifeq ($(and $(CONFIG_LINEDISP),$(wildcard $(srctree)/drivers/auxdisplay/line-display.h)),)
$(error LINEDISP=kernel needs a full kernel tree with CONFIG_LINEDISP)
endif
endif

obj-m += drivers/
obj-$(LEDDISP_SIMULATORS) += kunit/
