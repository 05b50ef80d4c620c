// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <stdlib.h>

#include "picture.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct picture picture;
	uint32_t pixels[17 * 7];

	if (!picture_decode(data, size, &picture)) {
		picture_fit(&picture, 17, 7, pixels);
		for (int i = 0; i < 17 * 7; i++)
			assert(pixels[i] <= 0xffffff);
	}
	free(picture.rgb);

	return 0;
}
