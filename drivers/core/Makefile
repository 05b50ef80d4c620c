# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_LEDDISP) += leddisp.o

leddisp-y := cells.o content.o diff.o digits.o display.o font.o frame.o hexlist.o \
	     keys.o layout.o leds.o matrix.o sysfs.o sysfs-linedisp.o \
	     sysfs-statistics.o text.o
leddisp-$(CONFIG_LEDDISP_FB) += fb.o
leddisp-$(CONFIG_LEDDISP_KERNEL_LINEDISP) += adapter.o

# For trace.h.
CFLAGS_frame.o := -I$(src)
