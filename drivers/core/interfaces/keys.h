/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEDDISP_KEYS_H
#define LEDDISP_KEYS_H

#include "../engine/engine.h"

int devm_leddisp_keys_register(struct leddisp *disp, const struct leddisp_module *module);

#endif
