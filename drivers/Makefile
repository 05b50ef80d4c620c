# SPDX-License-Identifier: GPL-2.0-only

# The kernel keeps linedisp's header beside its source.
subdir-ccflags-$(CONFIG_LEDDISP_KERNEL_LINEDISP) += -I$(srctree)/drivers/auxdisplay

obj-$(CONFIG_LEDDISP) += core/ holtek/ titan/ tm1650/
