/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEDDISP_ICONS_H
#define LEDDISP_ICONS_H

#include "../engine/engine.h"

/* The second is needed even if the first fails, and may be called without it. */
int leddisp_icons_register(struct leddisp *disp, struct leddisp_module *module);
void leddisp_icons_unregister(struct leddisp_module *module);

#endif
