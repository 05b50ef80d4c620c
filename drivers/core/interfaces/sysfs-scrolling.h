/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEDDISP_SYSFS_SCROLLING_H
#define LEDDISP_SYSFS_SCROLLING_H

#include "directory.h"

extern const struct attribute_group leddisp_scrolling_group;

int devm_leddisp_scrolling_watch(struct leddisp_directory *directory, struct device *dev);

#endif
