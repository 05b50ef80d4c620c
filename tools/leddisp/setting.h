/* SPDX-License-Identifier: GPL-2.0-only */
/* Settings that a command changes only while it runs. */
#ifndef SETTING_H
#define SETTING_H

#include "display.h"

void borrow_setting(const struct display *display, const char *file, const char *value);

#endif
