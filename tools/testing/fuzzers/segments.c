// SPDX-License-Identifier: GPL-2.0-only
/* Whatever the parser accepts, the C library must read the same way. */

#include <assert.h>
#include <stdlib.h>

#include "hexlist.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	char *text = strndup((const char *)data, size), *at = text;
	u32 values[8];
	int count = leddisp_hexlist_parse((const char *)data, size, values, ARRAY_SIZE(values));

	for (int i = 0; count >= 0 && i < ARRAY_SIZE(values); i++) {
		at += strspn(at, ", \t\n\v\f\r");
		assert(values[i] == strtoull(at, &at, 16));
	}
	free(text);

	return 0;
}
