# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_LEDDISP) += leddisp.o

leddisp-y := render/cells.o engine/content.o display/diff.o render/digits.o display.o render/font.o engine/frame.o interfaces/hexlist.o \
	     interfaces/keys.o render/layout.o interfaces/leds.o render/matrix.o interfaces/sysfs.o interfaces/sysfs-linedisp.o \
	     interfaces/sysfs-statistics.o render/text.o
leddisp-$(CONFIG_LEDDISP_FB) += interfaces/fb.o
leddisp-$(CONFIG_LEDDISP_KERNEL_LINEDISP) += interfaces/adapter.o

# For trace.h.
CFLAGS_engine/frame.o := -I$(src)/display
