/* SPDX-License-Identifier: GPL-2.0-only */
/* The core's own view of a display. &leddisp_chip.lock covers it, except as noted. */
#ifndef LEDDISP_DISPLAY_H
#define LEDDISP_DISPLAY_H

#include <linux/hrtimer.h>
#include <linux/kconfig.h>
#include <linux/leds.h>
#include <linux/ratelimit.h>
#include <linux/workqueue.h>

#include "render/digits.h"
#include "leddisp.h"
#include "render/matrix.h"

/* How long a bus that keeps failing is left alone. */
#define LEDDISP_RETRY_MS	500U

enum leddisp_source {
	LEDDISP_SOURCE_TEXT,
	LEDDISP_SOURCE_PATTERNS,
	LEDDISP_SOURCE_OUTPUTS,
};

/**
 * struct leddisp_content - what users asked to see, icons apart
 * @source: what was written last. Text goes to the digits, or failing those
 *	to the matrix.
 * @message: the text as written, or NULL
 * @pen: its glyphs and style
 * @position: the step of scrolling text that shows
 * @next_position: the step after it
 * @scrolls: the text does not fit
 * @step_ms: the time between steps, or 0
 * @step_due: when to take the next, or KTIME_MAX
 * @patterns: one for each digit
 * @pixels: the framebuffer's last picture
 * @show_pixels: the matrix shows @pixels
 * @view: the matrix; its rotation is the digits' too
 * @digits: the digits in the viewer's order
 * @marks: their dots and colons
 * @maps: the glyphs' patterns
 * @canvas: all of this as a level for each output
 */
struct leddisp_content {
	enum leddisp_source source;
	char *message;
	struct leddisp_pen pen;
	size_t position;
	size_t next_position;
	bool scrolls;
	unsigned int step_ms;
	ktime_t step_due;
	u32 *patterns;
	void *pixels;
	bool show_pixels;
	struct leddisp_view view;
	struct leddisp_digit *digits;
	struct leddisp_marks marks;
	struct leddisp_maps maps;
	u8 *canvas;
};

/* Icon levels, which triggers set in any context and so without the lock. */
struct leddisp_icon_state {
	u8 levels[LEDDISP_MAX_CHANNELS];
};

enum leddisp_counter {
	LEDDISP_BYTES,
	LEDDISP_TRANSACTIONS,
	LEDDISP_ERRORS,
	LEDDISP_RETRIES,
	LEDDISP_NUM_COUNTERS
};

/**
 * struct leddisp_frame - keeps the chip showing the wanted picture
 * @levels: the wanted picture: the canvas and the icons
 * @icons: one for each icon of the layout; lockless
 * @brightness: lockless
 * @blink_ms: lockless
 * @blanked: the framebuffer is blanked
 * @off: suspended, shut down or unbinding: the bus is left alone
 * @powered: &leddisp_ops.power_on has succeeded
 * @stale: the chip's state is unknown
 * @error: why the chip does not have the picture, or 0
 * @why: @error in words
 * @log_limit: against a loose wire flooding the log
 * @refresh_ms: the time between full updates, or 0
 * @sent_full: when the last full update, or the last failure, ended
 * @timer: queues @work for the next step, refresh or retry
 * @work: brings the chip up to date
 * @counters: of the bus
 */
struct leddisp_frame {
	u8 *levels;
	struct leddisp_icon_state *icons;
	unsigned int brightness;
	unsigned int blink_ms;
	bool blanked;
	bool off;
	bool powered;
	bool stale;
	int error;
	char why[LEDDISP_WHY_SIZE];
	struct ratelimit_state log_limit;
	unsigned int refresh_ms;
	ktime_t sent_full;
	struct hrtimer timer;
	struct work_struct work;
	u64 counters[LEDDISP_NUM_COUNTERS];
};

struct leddisp {
	struct leddisp_chip *chip;
	struct leddisp_layout layout;
	unsigned int num_outputs;
	struct leddisp_content content;
	struct leddisp_frame frame;
	struct led_classdev led;
	const struct attribute_group *groups[5];
	struct fb_info *fb;
};

static inline struct leddisp *leddisp_of(struct device *led_dev)
{
	return container_of(dev_get_drvdata(led_dev), struct leddisp, led);
}

static inline bool leddisp_has_matrix(const struct leddisp *disp)
{
	return disp->layout.matrix.outputs;
}

static inline bool leddisp_has_text(const struct leddisp *disp)
{
	return disp->layout.num_digits || leddisp_has_matrix(disp);
}

static inline bool leddisp_text_on_matrix(const struct leddisp *disp)
{
	return leddisp_has_matrix(disp) && !disp->layout.num_digits;
}

/* content.c: these change the canvas, and leave the chip to leddisp_update(). */
int devm_leddisp_content_init(struct leddisp *disp);
void leddisp_content_draw(struct leddisp *disp);
int leddisp_content_set_text(struct leddisp *disp, const char *bytes, size_t len);
int leddisp_content_set_patterns(struct leddisp *disp, const u32 *patterns);
int leddisp_content_set_outputs(struct leddisp *disp, const u32 *masks);
void leddisp_content_set_pixels(struct leddisp *disp, const void *pixels);
int leddisp_content_set_rotation(struct leddisp *disp, unsigned int rotation);
void leddisp_content_set_step(struct leddisp *disp, unsigned int step_ms);
void leddisp_content_tick(struct leddisp *disp, ktime_t now);

/* frame.c */
int leddisp_frame_module_init(void);
void leddisp_frame_module_exit(void);
int devm_leddisp_frame_init(struct leddisp *disp);
void leddisp_frame_kick(struct leddisp *disp);
void leddisp_frame_set_refresh(struct leddisp *disp, unsigned int refresh_ms);
void leddisp_frame_stop(struct leddisp *disp);
void leddisp_frame_start(struct leddisp *disp);

/* The interfaces to user space. */
int devm_leddisp_leds_register(struct leddisp *disp);
int devm_leddisp_keys_register(struct leddisp *disp);

#ifdef CONFIG_LEDDISP_FB
int devm_leddisp_fb_register(struct leddisp *disp);
void leddisp_fb_settle(struct leddisp *disp);
#else
static inline int devm_leddisp_fb_register(struct leddisp *disp)
{
	return 0;
}

static inline void leddisp_fb_settle(struct leddisp *disp)
{
}
#endif

#ifdef CONFIG_LEDDISP_KERNEL_LINEDISP
int devm_leddisp_adapter_register(struct leddisp *disp);
#else
static inline int devm_leddisp_adapter_register(struct leddisp *disp)
{
	return 0;
}
#endif

/* The kernel's linedisp knows no pixels, so a matrix keeps our own files. */
static inline bool leddisp_uses_adapter(const struct leddisp *disp)
{
	return IS_ENABLED(CONFIG_LEDDISP_KERNEL_LINEDISP) && disp->layout.num_digits;
}

#endif
