/* SPDX-License-Identifier: GPL-2.0-only */
/* The groups of a display's files, and what their handlers share. */
#ifndef LEDDISP_SYSFS_H
#define LEDDISP_SYSFS_H

#include "../display.h"

extern const struct attribute_group leddisp_linedisp_group;
extern const struct attribute_group leddisp_display_group;
extern const struct attribute_group leddisp_statistics_group;

ssize_t leddisp_sysfs_redraw(struct leddisp *disp, size_t count);
ssize_t leddisp_sysfs_show_number(struct leddisp *disp, const unsigned int *number, char *buf);
ssize_t leddisp_sysfs_store_interval(struct leddisp *disp, const char *buf, size_t count,
				     void (*set)(struct leddisp *disp, unsigned int ms));

#endif
