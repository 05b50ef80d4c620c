/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEDDISP_ADAPTER_H
#define LEDDISP_ADAPTER_H

#include <linux/kconfig.h>

#include "directory.h"

struct leddisp_adapter;

/* The kernel's linedisp knows no pixels, so a matrix keeps our own files. */
static inline bool leddisp_uses_adapter(const struct leddisp *disp)
{
	return IS_ENABLED(CONFIG_LEDDISP_KERNEL_LINEDISP) && disp->row.layout->num_digits;
}

/* NULL if the display does not use it. */
#ifdef CONFIG_LEDDISP_KERNEL_LINEDISP
struct leddisp_adapter *leddisp_adapter_attach(struct leddisp_directory *directory);
void leddisp_adapter_detach(struct leddisp_adapter *adapter);
#else
static inline struct leddisp_adapter *leddisp_adapter_attach(struct leddisp_directory *directory)
{
	return NULL;
}

static inline void leddisp_adapter_detach(struct leddisp_adapter *adapter)
{
}
#endif

#endif
