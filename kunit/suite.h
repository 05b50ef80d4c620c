/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEDDISP_SUITE_H
#define LEDDISP_SUITE_H

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "../drivers/core/compat.h"

static struct rnd_state dice;

static inline u32 roll(u32 sides)
{
	return prandom_u32_state(&dice) % sides;
}

/* Every case starts from the same seed, so a failure repeats. */
static int seed_dice(struct kunit *test)
{
	prandom_seed_state(&dice, 0x1637);

	return 0;
}

#define LEDDISP_SUITE(what, cases)			\
static struct kunit_suite what##_suite = {		\
	.name = "leddisp-" #what,			\
	.init = seed_dice,				\
	.test_cases = cases,				\
};							\
kunit_test_suite(what##_suite);				\
MODULE_DESCRIPTION("KUnit tests of leddisp: " #what);	\
MODULE_LICENSE("GPL");					\
LEDDISP_IMPORT(LEDDISP)

#endif
