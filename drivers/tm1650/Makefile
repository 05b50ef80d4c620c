# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_LEDDISP_TM1650) += leddisp-tm1650.o

leddisp-tm1650-y := tm1650.o
