/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of the kernel's vocabulary as the drivers' pure files use. */
#ifndef FUZZ_KERNEL_H
#define FUZZ_KERNEL_H

#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/param.h>
#include <sys/types.h>

#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t
#define u64	uint64_t
#define U16_MAX	UINT16_MAX

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define __ffs(word)		__builtin_ctzl(word)
#define GENMASK_ULL(high, low)	((UINT64_MAX >> (63 - (high))) & -BIT_ULL(low))
#define min(a, b)		MIN(a, b)
#define max_t(type, a, b)	((type)MAX(a, b))
#define max3(a, b, c)		MAX(MAX(a, b), c)

#endif
