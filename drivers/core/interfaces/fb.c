// SPDX-License-Identifier: GPL-2.0-only
/* A matrix as a framebuffer. */

#include <linux/device.h>
#include <linux/fb.h>
#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "../display.h"

/* How long stores to a mapping are gathered; short enough for 60 frames a second. */
#define GATHER_MS	4

/* Open files and mappings keep this alive after the display has gone. */
struct leddisp_fb {
	struct fb_deferred_io defio;
	struct mutex lock;	/* @disp, and write() against write() */
	struct leddisp *disp;
	bool refused_console;
};

static int fb_push(struct fb_info *info)
{
	struct leddisp_fb *fb = info->par;

	if (!fb->disp)
		return -ENODEV;

	guard(mutex)(&fb->disp->chip->lock);

	leddisp_content_set_pixels(fb->disp, info->screen_buffer);

	return leddisp_update(fb->disp->chip);
}

static void leddisp_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct leddisp_fb *fb = info->par;

	guard(mutex)(&fb->lock);

	fb_push(info);
}

/* Let earlier stores to a mapping land, so that they do not replace later text. */
void leddisp_fb_settle(struct leddisp *disp)
{
	if (disp->fb)
		flush_delayed_work(&disp->fb->deferred_work);
}

/* The console would take the first framebuffer of a headless machine. */
static int leddisp_fb_open(struct fb_info *info, int user)
{
	struct leddisp_fb *fb = info->par;

	if (user)
		return 0;

	fb->refused_console = true;

	return -EBUSY;
}

static ssize_t leddisp_fb_read(struct fb_info *info, char __user *buf, size_t count,
			       loff_t *pos)
{
	return simple_read_from_buffer(buf, count, pos, info->screen_buffer, info->fix.smem_len);
}

static int fb_store(struct fb_info *info, size_t offset, const void *data, size_t count)
{
	struct leddisp_fb *fb = info->par;

	guard(mutex)(&fb->lock);

	memcpy(info->screen_buffer + offset, data, count);

	return fb_push(info);
}

static ssize_t leddisp_fb_write(struct fb_info *info, const char __user *buf, size_t count,
				loff_t *pos)
{
	void *data;
	int ret;

	if (!count)
		return 0;

	if (*pos < 0 || *pos >= info->fix.smem_len)
		return -ENOSPC;

	/* Copied first: a bad pointer changes nothing, and may be our own mapping. */
	count = min_t(size_t, count, info->fix.smem_len - *pos);
	data = memdup_user(buf, count);
	if (IS_ERR(data))
		return PTR_ERR(data);

	ret = fb_store(info, *pos, data, count);
	kfree(data);
	if (ret)
		return ret;

	*pos += count;

	return count;
}

static int leddisp_fb_blank(int mode, struct fb_info *info)
{
	struct leddisp_fb *fb = info->par;

	guard(mutex)(&fb->lock);

	if (!fb->disp)
		return -ENODEV;

	guard(mutex)(&fb->disp->chip->lock);

	fb->disp->frame.blanked = mode != FB_BLANK_UNBLANK;

	return leddisp_update(fb->disp->chip);
}

static void fb_free(struct fb_info *info)
{
	struct leddisp_fb *fb = info->par;

	vfree(info->screen_buffer);
	mutex_destroy(&fb->lock);
	framebuffer_release(info);
}

static void leddisp_fb_destroy(struct fb_info *info)
{
	fb_deferred_io_cleanup(info);
	fb_free(info);
}

static const struct fb_ops leddisp_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = leddisp_fb_open,
	.fb_read = leddisp_fb_read,
	.fb_write = leddisp_fb_write,
	.fb_blank = leddisp_fb_blank,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_destroy = leddisp_fb_destroy,
};

static void fb_describe(struct fb_info *info, const struct leddisp *disp)
{
	const struct leddisp_view *view = &disp->content.view;
	unsigned int pixel_size = leddisp_matrix_pixel_size(view->matrix);
	struct fb_var_screeninfo *var = &info->var;
	bool gray = view->matrix->channels == 1;

	var->xres = leddisp_view_width(view);
	var->yres = leddisp_view_height(view);
	var->xres_virtual = var->xres;
	var->yres_virtual = var->yres;
	var->bits_per_pixel = BITS_PER_BYTE * pixel_size;
	var->grayscale = gray;
	var->red = (struct fb_bitfield){ .offset = gray ? 0 : 16, .length = 8 };
	var->green = (struct fb_bitfield){ .offset = gray ? 0 : 8, .length = 8 };
	var->blue = (struct fb_bitfield){ .length = 8 };

	strscpy(info->fix.id, disp->led.name, sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.visual = FB_VISUAL_TRUECOLOR;
	info->fix.line_length = var->xres * pixel_size;
	info->fix.smem_len = leddisp_matrix_size(view->matrix);
	info->screen_size = info->fix.smem_len;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	info->fbops = &leddisp_fb_ops;
}

static void fb_unregister(void *data)
{
	struct fb_info *info = data;
	struct leddisp_fb *fb = info->par;

	mutex_lock(&fb->lock);
	fb->disp = NULL;
	mutex_unlock(&fb->lock);

	unregister_framebuffer(info);
}

/* For udev's link: the framebuffer's own name ends after 15 characters. */
static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", disp->led.name);
}
static DEVICE_ATTR_RO(label);

static struct attribute *label_attrs[] = { &dev_attr_label.attr, NULL };
static const struct attribute_group label_group = { .attrs = label_attrs };

int devm_leddisp_fb_register(struct leddisp *disp)
{
	struct device *dev = disp->chip->dev;
	struct leddisp_fb *fb;
	struct fb_info *info;
	int ret;

	if (!leddisp_has_matrix(disp))
		return 0;

	ret = devm_device_add_group(dev, &label_group);
	if (ret)
		return ret;

	info = framebuffer_alloc(sizeof(*fb), dev);
	if (!info)
		return -ENOMEM;

	fb = info->par;
	fb->disp = disp;
	fb->defio.delay = msecs_to_jiffies(GATHER_MS);
	fb->defio.deferred_io = leddisp_fb_deferred_io;
	mutex_init(&fb->lock);
	fb_describe(info, disp);
	info->fbdefio = &fb->defio;

	info->screen_buffer = vzalloc(PAGE_ALIGN(info->fix.smem_len));
	ret = info->screen_buffer ? fb_deferred_io_init(info) : -ENOMEM;
	if (ret) {
		fb_free(info);
		return ret;
	}

	/* The console is offered a framebuffer last, and its failure undoes nothing. */
	ret = register_framebuffer(info);
	if (ret && !fb->refused_console) {
		leddisp_fb_destroy(info);
		return ret;
	}

	disp->fb = info;

	return devm_add_action_or_reset(dev, fb_unregister, info);
}
