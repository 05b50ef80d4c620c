// SPDX-License-Identifier: GPL-2.0-only
/* The frame engine: gets the wanted picture into the chip, and keeps it there. */

#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../display.h"

#define CREATE_TRACE_POINTS
#include "../display/trace.h"

#define ATTEMPTS		5
#define DEFAULT_REFRESH_MS	5000
#define LOG_INTERVAL		(60 * HZ)
#define LOG_BURST		4

/* Unbound, so that a slow bus holds up no other display. */
static struct workqueue_struct *frame_queue;

void leddisp_account(struct leddisp_chip *chip, const u8 *sent, size_t sent_len,
		     size_t read_len, int error)
{
	struct leddisp_frame *frame = &chip->display->frame;

	frame->counters[LEDDISP_TRANSACTIONS]++;
	if (error) {
		frame->counters[LEDDISP_ERRORS]++;

		/* A damaged transaction, even a read, may have been taken for any other. */
		frame->stale = true;
	} else {
		frame->counters[LEDDISP_BYTES] += sent_len + read_len;
	}

	trace_leddisp_transaction(chip->dev, sent, sent_len, read_len, error);
}
EXPORT_SYMBOL_LEDDISP(leddisp_account);

static struct leddisp_picture frame_compose(struct leddisp *disp)
{
	struct leddisp_frame *frame = &disp->frame;

	memcpy(frame->levels, disp->content.canvas, disp->num_outputs);

	for (unsigned int i = 0; i < disp->layout.num_icons; i++) {
		const struct leddisp_icon *icon = &disp->layout.icons[i];

		for (unsigned int channel = 0; channel < icon->channels; channel++) {
			u8 wanted = READ_ONCE(frame->icons[i].levels[channel]);
			u8 *level = &frame->levels[icon->outputs[channel]];

			*level = max(*level, wanted);
		}
	}

	return (struct leddisp_picture){
		.levels = frame->levels,
		.brightness = frame->off || frame->blanked ? 0 : READ_ONCE(frame->brightness),
		.blink_ms = READ_ONCE(frame->blink_ms),
	};
}

/* Only a change between working and not working is worth a line in the log. */
static void frame_report(struct leddisp *disp, int error)
{
	struct leddisp_frame *frame = &disp->frame;
	struct leddisp_chip *chip = disp->chip;
	bool changed = !error != !frame->error;

	frame->error = error;
	if (error) {
		strscpy(frame->why, "the bus failed", sizeof(frame->why));
		if (chip->ops->explain)
			chip->ops->explain(chip, error, frame->why, sizeof(frame->why));
	}

	if (!changed || !__ratelimit(&frame->log_limit))
		return;

	if (error)
		dev_err(chip->dev, "%s (%pe)\n", frame->why, ERR_PTR(error));
	else
		dev_info(chip->dev, "the display works again\n");
}

static int frame_power_on(struct leddisp *disp)
{
	struct leddisp_chip *chip = disp->chip;
	int ret = 0;

	if (!disp->frame.powered && chip->ops->power_on)
		ret = chip->ops->power_on(chip);

	disp->frame.powered = !ret;

	return ret;
}

static int frame_send(struct leddisp *disp, unsigned int attempts)
{
	struct leddisp_picture picture = frame_compose(disp);
	struct leddisp_frame *frame = &disp->frame;
	int ret;

	for (;;) {
		ret = frame_power_on(disp) ?:
		      disp->chip->ops->show(disp->chip, &picture, frame->stale);
		if (ret || frame->stale)
			frame->sent_full = ktime_get();

		frame->stale = ret;
		if (!ret || !--attempts)
			break;

		frame->counters[LEDDISP_RETRIES]++;
	}

	frame_report(disp, ret);

	return ret;
}

static ktime_t frame_full_due(const struct leddisp_frame *frame)
{
	unsigned int ms = frame->refresh_ms;

	if (frame->error)
		ms = min_not_zero(ms, LEDDISP_RETRY_MS);

	return ms ? ktime_add_ms(frame->sent_full, ms) : KTIME_MAX;
}

static void frame_arm(struct leddisp *disp)
{
	struct leddisp_frame *frame = &disp->frame;
	ktime_t due = min(frame_full_due(frame), disp->content.step_due);

	if (due == KTIME_MAX)
		hrtimer_try_to_cancel(&frame->timer);
	else
		hrtimer_start(&frame->timer, due, HRTIMER_MODE_ABS);
}

/**
 * leddisp_update() - bring the chip up to date
 * @chip: the chip, locked
 *
 * Return: 0 once the chip has the picture. After a bus error the picture is
 * kept, and sent when the chip answers again.
 */
int leddisp_update(struct leddisp_chip *chip)
{
	struct leddisp *disp = chip->display;
	int ret;

	lockdep_assert_held(&chip->lock);

	if (disp->frame.off)
		return -ESHUTDOWN;

	ret = frame_send(disp, ATTEMPTS);
	frame_arm(disp);

	return ret;
}
EXPORT_SYMBOL_LEDDISP(leddisp_update);

bool leddisp_is_off(struct leddisp_chip *chip)
{
	return !chip->display->frame.powered;
}
EXPORT_SYMBOL_LEDDISP(leddisp_is_off);

static void frame_work(struct work_struct *work)
{
	struct leddisp *disp = container_of(work, struct leddisp, frame.work);
	struct leddisp_frame *frame = &disp->frame;
	bool full_due;
	ktime_t now;

	guard(mutex)(&disp->chip->lock);

	if (frame->off)
		return;

	now = ktime_get();
	leddisp_content_tick(disp, now);

	full_due = !ktime_before(now, frame_full_due(frame));
	frame->stale |= full_due;

	/* However fast text scrolls or triggers fire, a dead chip is tried rarely. */
	if (!frame->error) {
		frame_send(disp, ATTEMPTS);
	} else if (full_due) {
		frame->counters[LEDDISP_RETRIES]++;
		frame_send(disp, 1);
	}

	frame_arm(disp);
}

/* Have the chip brought up to date soon. Safe in any context. */
void leddisp_frame_kick(struct leddisp *disp)
{
	queue_work(frame_queue, &disp->frame.work);
}

/* This takes effect at the next update or kick. */
void leddisp_frame_set_refresh(struct leddisp *disp, unsigned int refresh_ms)
{
	disp->frame.refresh_ms = refresh_ms;
}

static enum hrtimer_restart frame_timer(struct hrtimer *timer)
{
	leddisp_frame_kick(container_of(timer, struct leddisp, frame.timer));

	return HRTIMER_NORESTART;
}

/* A chip that has no power or does not answer is logged and retried; it fails nothing. */
void leddisp_frame_start(struct leddisp *disp)
{
	guard(mutex)(&disp->chip->lock);

	if (!disp->frame.off)
		return;

	disp->frame.off = false;
	disp->frame.stale = true;
	leddisp_update(disp->chip);
}

void leddisp_frame_stop(struct leddisp *disp)
{
	struct leddisp_chip *chip = disp->chip;

	guard(mutex)(&chip->lock);

	if (disp->frame.off)
		return;

	disp->frame.off = true;
	hrtimer_cancel(&disp->frame.timer);
	if (disp->frame.powered)
		frame_send(disp, ATTEMPTS);

	disp->frame.powered = false;
	if (chip->ops->power_off)
		chip->ops->power_off(chip);
}

static void frame_release(void *data)
{
	struct leddisp *disp = data;

	leddisp_frame_stop(disp);
	cancel_work_sync(&disp->frame.work);
}

/* The engine starts out off. */
int devm_leddisp_frame_init(struct leddisp *disp)
{
	struct leddisp_frame *frame = &disp->frame;
	struct device *dev = disp->chip->dev;

	frame->levels = devm_kzalloc(dev, disp->num_outputs, GFP_KERNEL);
	frame->icons = devm_kcalloc(dev, disp->layout.num_icons, sizeof(*frame->icons), GFP_KERNEL);
	if (!frame->levels || !frame->icons)
		return -ENOMEM;

	frame->off = true;
	frame->refresh_ms = DEFAULT_REFRESH_MS;
	ratelimit_state_init(&frame->log_limit, LOG_INTERVAL, LOG_BURST);
	ratelimit_set_flags(&frame->log_limit, RATELIMIT_MSG_ON_RELEASE);
	hrtimer_setup(&frame->timer, frame_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&frame->work, frame_work);

	return devm_add_action(dev, frame_release, disp);
}

int leddisp_frame_module_init(void)
{
	frame_queue = alloc_workqueue("leddisp", WQ_UNBOUND | WQ_FREEZABLE, 0);

	return frame_queue ? 0 : -ENOMEM;
}

void leddisp_frame_module_exit(void)
{
	destroy_workqueue(frame_queue);
}
