// SPDX-License-Identifier: GPL-2.0-only
/* What a display keeps while its second board leaves and returns. */

#include "display.h"

static void a_board_leaves_dark_and_returns_with_the_text(struct kunit *test)
{
	plug(test, &clock_panel);
	plug(test, &clock_panel);
	write_file(test, "message", "1234");
	unbind_board(1);
	KUNIT_EXPECT_EQ(test, brightness_of(1), 0);
	KUNIT_EXPECT_STREQ(test, read_file(test, "num_chars"), "4");
	write_file(test, "message", "12345678");
	bind_board(test, 1);
	KUNIT_EXPECT_STREQ(test, lit(test), "06 5b 4f 66 | 6d 7d 07 7f");
	KUNIT_EXPECT_EQ(test, brightness_of(1), 8);
	KUNIT_EXPECT_EQ(test, boards[0].tally.blackouts, 0);
}

static void the_follower_goes_and_comes_with_the_first(struct kunit *test)
{
	plug(test, &clock_panel);
	plug(test, &clock_panel);
	unbind_board(0);
	KUNIT_EXPECT_EQ(test, brightness_of(1), 0);
	bind_board(test, 0);
	KUNIT_EXPECT_STREQ(test, read_file(test, "num_chars"), "8");
	KUNIT_EXPECT_EQ(test, brightness_of(1), 8);
}

static void segments_outlast_a_board(struct kunit *test)
{
	plug(test, &decimal_panel);
	plug(test, &decimal_panel);
	write_file(test, "segments", "49 49 49 49 49 49 49 49");
	unbind_board(1);
	bind_board(test, 1);
	KUNIT_EXPECT_STREQ(test, lit(test), "49 49 49 49 | 49 49 49 49");

	/* A write leaves blank what it does not name, whether or not that is there. */
	unbind_board(1);
	write_file(test, "segments", "49");
	bind_board(test, 1);
	KUNIT_EXPECT_STREQ(test, lit(test), "49 00 00 00 | 00 00 00 00");
}

static void keep_holds_every_board(struct kunit *test)
{
	plug(test, &decimal_panel, PROPERTY_ENTRY_BOOL("retain-state-shutdown"));
	plug(test, &decimal_panel);
	write_file(test, "message", "12345678");
	unbind_board(0);
	KUNIT_EXPECT_FALSE(test, file_exists("message"));
	KUNIT_EXPECT_STREQ(test, lit(test), "06 5b 4f 66 | 6d 7d 07 7f");
	KUNIT_EXPECT_EQ(test, brightness_of(0), 8);
	KUNIT_EXPECT_EQ(test, brightness_of(1), 8);
}

static void a_board_that_leaves_takes_no_setting_with_it(struct kunit *test)
{
	plug(test, &decimal_panel, PROPERTY_ENTRY_BOOL("retain-state-shutdown"));
	plug(test, &decimal_panel);
	write_file(test, "message", "8");
	write_file(test, "align", "right");
	write_file(test, "blink_period_ms", "2000");
	write_file(test, "blink", "7f 7f 7f 7f 7f 7f 7f 7f");
	wait_ms(1100);
	KUNIT_EXPECT_STREQ(test, lit(test), "00 00 00 00 | 00 00 00 00");

	/* The board that leaves keeps the lit phase, and the other blinks on. */
	unbind_board(1);
	KUNIT_EXPECT_STREQ(test, read_file(test, "blink"), "7f 7f 7f 7f");
	wait_ms(1200);
	KUNIT_EXPECT_STREQ(test, lit(test), "00 00 00 00 | 00 00 00 7f");
	wait_ms(1000);
	KUNIT_EXPECT_STREQ(test, lit(test), "00 00 00 7f | 00 00 00 7f");
	bind_board(test, 1);
	KUNIT_EXPECT_STREQ(test, read_file(test, "blink"), "7f 7f 7f 7f 7f 7f 7f 7f");
}

/* Return the path of the framebuffer's blank file, which is a new one after a change of size. */
static char *blank_file(struct kunit *test)
{
	char *path = new_string(test);

	append(path, "device/graphics/%s/blank", framebuffer_name(test));

	return path;
}

static void blanking_belongs_to_the_display(struct kunit *test)
{
	plug(test, &narrow_matrix_panel);
	plug(test, &narrow_matrix_panel);
	write_file(test, blank_file(test), "1");
	unbind_board(1);
	KUNIT_EXPECT_STREQ(test, read_file(test, blank_file(test)), "1");
	KUNIT_EXPECT_EQ(test, brightness_of(0), 0);
	bind_board(test, 1);
	KUNIT_EXPECT_STREQ(test, read_file(test, blank_file(test)), "1");
	KUNIT_EXPECT_EQ(test, brightness_of(0), 0);
	KUNIT_EXPECT_EQ(test, brightness_of(1), 0);
	write_file(test, blank_file(test), "0");
	KUNIT_EXPECT_EQ(test, brightness_of(0), 8);
	KUNIT_EXPECT_EQ(test, brightness_of(1), 8);
}

static void pixels_keep_their_places(struct kunit *test)
{
	static const u8 pixels[2][16] = { { [0] = 0xff, [8] = 0xff }, { [1] = 0xff } };

	plug(test, &narrow_matrix_panel);
	plug(test, &narrow_matrix_panel);
	write_pixels(test, pixels, sizeof(pixels));
	unbind_board(1);
	KUNIT_EXPECT_STREQ(test, lit_row(test, 1), ".#......|........");
	bind_board(test, 1);
	KUNIT_EXPECT_STREQ(test, lit_row(test, 0), "#.......|........");
	KUNIT_EXPECT_STREQ(test, lit_row(test, 1), ".#......|........");
}

static struct kunit_case cases[] = {
	KUNIT_CASE(a_board_leaves_dark_and_returns_with_the_text),
	KUNIT_CASE(the_follower_goes_and_comes_with_the_first),
	KUNIT_CASE(segments_outlast_a_board),
	KUNIT_CASE(keep_holds_every_board),
	KUNIT_CASE(a_board_that_leaves_takes_no_setting_with_it),
	KUNIT_CASE(blanking_belongs_to_the_display),
	KUNIT_CASE(pixels_keep_their_places),
	{}
};

LEDDISP_DISPLAY_SUITE(joining, cases);
