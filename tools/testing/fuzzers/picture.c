// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <stdlib.h>

#include "film.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct film film = { .width = 17, .height = 7 };

	if (!film_decode(data, size, &film))
		for (int i = 0; i < 17 * 7; i++)
			assert(film.frames[film.num_frames - 1].pixels[i] <= 0xffffff);
	film_free(&film);

	return 0;
}
