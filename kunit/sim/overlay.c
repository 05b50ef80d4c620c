// SPDX-License-Identifier: GPL-2.0-only
/* Overlays at run time, which mainline offers to kernel code only. */

#include <linux/kernel_read_file.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>

#include "compat.h"
#include "sim.h"

static int ids[32], depth;

int sim_overlay_load(const char *path)
{
	void *blob = NULL;
	ssize_t size;
	int ret, id = 0;

	if (depth == ARRAY_SIZE(ids))
		return -ENOSPC;

	size = kernel_read_file_from_path(path, 0, &blob, SZ_1M, NULL, READING_POLICY);
	if (size < 0)
		return size;

	ret = sim_overlay_apply(blob, size, &id);
	vfree(blob);
	if (ret)
		of_overlay_remove(&id);
	else
		ids[depth++] = id;

	return ret;
}

/* Remove the overlay that was loaded last. */
int sim_overlay_unload(void)
{
	return depth ? of_overlay_remove(&ids[--depth]) : -ENOENT;
}
