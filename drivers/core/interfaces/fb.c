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

#include "../compat.h"
#include "fb.h"

/* How long stores to a mapping are gathered; short enough for 60 frames a second. */
#define GATHER_MS	4

/* A display gets a new framebuffer whenever its size changes. */
struct leddisp_fb {
	struct leddisp *disp;
	struct device *dev;
	struct device_attribute label;
	struct mutex lock;	/* @info */
	struct fb_info *info;
};

/* Open files and mappings keep this alive after the display has let go of it. */
struct buffer {
	int blank;		/* first, for leddisp_fb_publish_blank() */
	struct fb_deferred_io defio;
	struct mutex lock;	/* @disp, and write() against write() */
	struct leddisp *disp;
	bool refused_console;
};

static int fb_push(struct fb_info *info)
{
	struct buffer *fb = info->par;

	if (!fb->disp)
		return -ENODEV;

	guard(mutex)(&fb->disp->row.lock);

	leddisp_content_set_pixels(fb->disp->content, info->screen_buffer);

	return leddisp_frame_update(fb->disp->frame);
}

static void leddisp_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct buffer *fb = info->par;

	guard(mutex)(&fb->lock);

	fb_push(info);
}

/* Let earlier stores to a mapping land, so that they do not replace later text. */
void leddisp_fb_settle(struct leddisp_fb *fb)
{
	if (!fb)
		return;

	guard(mutex)(&fb->lock);

	if (fb->info)
		flush_delayed_work(&fb->info->deferred_work);
}

/* The console would take the first framebuffer of a headless machine. */
static int leddisp_fb_open(struct fb_info *info, int user)
{
	struct buffer *fb = info->par;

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
	struct buffer *fb = info->par;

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
	struct buffer *fb = info->par;

	guard(mutex)(&fb->lock);

	if (!fb->disp)
		return -ENODEV;

	guard(mutex)(&fb->disp->row.lock);

	leddisp_frame_set_blanked(fb->disp->frame, mode != FB_BLANK_UNBLANK);
	WRITE_ONCE(fb->blank, mode);

	return leddisp_frame_update(fb->disp->frame);
}

/* The core lets only 0,0 through, which programs ask for as a matter of course. */
static int leddisp_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	return 0;
}

static void fb_free(struct fb_info *info)
{
	struct buffer *fb = info->par;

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
	.fb_pan_display = leddisp_fb_pan_display,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_destroy = leddisp_fb_destroy,
};

static void fb_describe(struct fb_info *info, const struct leddisp *disp)
{
	const struct leddisp_view *view = leddisp_content_view(disp->content);
	unsigned int pixel_size = view->matrix->pixel_size;
	struct fb_var_screeninfo *var = &info->var;
	bool gray = pixel_size == 1;

	var->xres = leddisp_view_width(view);
	var->yres = leddisp_view_height(view);
	var->xres_virtual = var->xres;
	var->yres_virtual = var->yres;
	var->bits_per_pixel = BITS_PER_BYTE * pixel_size;
	var->grayscale = gray;
	var->width = -1;	/* in mm: unknown */
	var->height = -1;
	var->red = (struct fb_bitfield){ .offset = gray ? 0 : 16, .length = 8 };
	var->green = (struct fb_bitfield){ .offset = gray ? 0 : 8, .length = 8 };
	var->blue = (struct fb_bitfield){ .length = 8 };

	strscpy(info->fix.id, disp->row.chips[0]->module->label, sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.visual = FB_VISUAL_TRUECOLOR;
	info->fix.line_length = var->xres * pixel_size;
	info->fix.smem_len = leddisp_matrix_size(view->matrix);
	info->screen_size = info->fix.smem_len;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	info->fbops = &leddisp_fb_ops;
}

static void set_info(struct leddisp_fb *fb, struct fb_info *info)
{
	guard(mutex)(&fb->lock);

	fb->info = info;
}

void leddisp_fb_hide(struct leddisp_fb *fb)
{
	struct fb_info *info = fb ? fb->info : NULL;
	struct buffer *buffer;

	if (!info)
		return;

	set_info(fb, NULL);
	buffer = info->par;
	mutex_lock(&buffer->lock);
	buffer->disp = NULL;
	mutex_unlock(&buffer->lock);

	unregister_framebuffer(info);
}

int leddisp_fb_show(struct leddisp_fb *fb)
{
	struct buffer *buffer;
	struct fb_info *info;
	int ret;

	if (!fb)
		return 0;

	info = framebuffer_alloc(sizeof(*buffer), fb->dev);
	if (!info)
		return -ENOMEM;

	buffer = info->par;
	buffer->disp = fb->disp;
	buffer->defio.delay = msecs_to_jiffies(GATHER_MS);
	buffer->defio.deferred_io = leddisp_fb_deferred_io;
	mutex_init(&buffer->lock);
	info->fbdefio = &buffer->defio;

	mutex_lock(&fb->disp->row.lock);
	leddisp_frame_set_blanked(fb->disp->frame, false);
	fb_describe(info, fb->disp);
	mutex_unlock(&fb->disp->row.lock);

	info->screen_buffer = vzalloc(PAGE_ALIGN(info->fix.smem_len));
	ret = info->screen_buffer ? fb_deferred_io_init(info) : -ENOMEM;
	if (ret) {
		fb_free(info);
		return ret;
	}

	/* The console is offered a framebuffer last, and its failure undoes nothing. */
	ret = register_framebuffer(info);
	if (ret && !buffer->refused_console) {
		leddisp_fb_destroy(info);
		return ret;
	}

	set_info(fb, info);
	if (leddisp_fb_publish_blank(info))
		dev_warn(fb->dev, "the framebuffer has lost its blank file\n");

	return 0;
}

/* For udev's link: the framebuffer's own name ends after 15 characters. */
static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp_fb *fb = container_of(attr, struct leddisp_fb, label);

	return sysfs_emit(buf, "%s\n", fb->disp->row.chips[0]->module->label);
}

static void fb_release(void *data)
{
	struct leddisp_fb *fb = data;

	leddisp_fb_hide(fb);
	device_remove_file(fb->dev, &fb->label);
}

struct leddisp_fb *devm_leddisp_fb_create(struct leddisp *disp, struct device *dev)
{
	struct leddisp_fb *fb;
	int ret;

	if (!leddisp_has_matrix(disp->row.layout))
		return NULL;

	fb = devm_kzalloc(dev, sizeof(*fb), GFP_KERNEL);
	if (!fb)
		return ERR_PTR(-ENOMEM);

	fb->disp = disp;
	fb->dev = dev;
	fb->label = (struct device_attribute)__ATTR_RO(label);
	sysfs_attr_init(&fb->label.attr);

	ret = devm_mutex_init(dev, &fb->lock) ?:
	      device_create_file(dev, &fb->label) ?:
	      devm_add_action_or_reset(dev, fb_release, fb) ?:
	      leddisp_fb_show(fb);

	return ret ? ERR_PTR(ret) : fb;
}
