// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator's start-up, and its debugfs file "control", to which tests write one command
 * at a time to set up the test bench: the host, the chips and the nets (wires) between them.
 * Documentation/testing.md lists the commands.
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../sim.h"
#include "../soc/soc.h"

LIST_HEAD(sim_chips);
struct sim_options sim_options;

static DEFINE_MUTEX(control_lock);	/* lets one command run at a time */
static struct dentry *root;

struct setting {
	const char *name;
	int *value;
};

/* Store each argument "NAME=NUMBER" through the entry of @settings that has that name. */
static int parse_settings(const struct setting *settings, int argc, char **argv)
{
	for (int i = 0; i < argc; i++) {
		char *value = argv[i], *name = strsep(&value, "=");
		const struct setting *s = settings;

		while (s->name && strcmp(s->name, name))
			s++;
		if (!s->name || !value || kstrtoint(value, 0, s->value))
			return -EINVAL;
	}

	return 0;
}

/* "board OPTION=N...": set the limits and faults of the host. */
static int board_command(int argc, char **argv)
{
	struct sim_options *o = &sim_options;
	int ideal = -1;	/* not given */
	const struct setting settings[] = {
		{ "latency", &o->latency }, { "posted", &o->posted }, { "bias", &o->bias },
		{ "gpio_error", &o->gpio_error }, { "spi_lsb", &o->spi_lsb },
		{ "spi_3wire", &o->spi_3wire }, { "spi_miso", &o->spi_miso },
		{ "spi_fail_count", &o->spi_fail_count }, { "spi_fail_in", &o->spi_fail_in },
		{ "spi_overclock", &o->spi_overclock }, { "max_transfer", &o->max_transfer },
		{ "write_ns", &o->access.write_ns }, { "read_ns", &o->access.read_ns },
		{ "write_read_ns", &o->access.write_read_ns }, { "idle_ns", &o->access.idle_ns },
		{ "wake_ns", &o->access.wake_ns }, { "rp1", &o->access.rp1 },
		{ "ideal", &ideal }, {}
	};

	return parse_settings(settings, argc, argv) ?: ideal < 0 ? 0 : sim_clock_set_ideal(ideal);
}

/* Apply the settings of "add" or "set" to a chip. */
static int configure_chip(struct sim_chip *chip, int argc, char **argv)
{
	int pins[SIM_NUM_PINS];	/* these index the nets, so the chip gets them only once checked */
	const struct setting settings[] = {
		{ "clk", &pins[SIM_CLK] }, { "dio", &pins[SIM_DIO] },
		{ "stb", &pins[SIM_STB] }, { "vdd", &pins[SIM_VDD] },
		{ "led_vdd", &pins[SIM_LED_VDD] }, { "rc", &chip->rc_ns },
		{ "address", &chip->i2c_address }, { "cascade", &chip->cascade_id },
		{ "sluggish", &chip->sluggish_ns }, { "drop_count", &chip->drop_count },
		{ "drop_in", &chip->drop_in }, { "shifter", &chip->has_shifter },
		{ "gapless_hz", &chip->gapless_hz }, {}
	};
	int ret;

	memcpy(pins, chip->pins, sizeof(pins));
	ret = parse_settings(settings, argc, argv);
	if (ret)
		return ret;

	/* CLK and DIO must have a net. The other pins may be -1, for not connected. */
	for (int pin = 0; pin < SIM_NUM_PINS; pin++)
		if (pins[pin] >= SIM_NUM_NETS || pins[pin] < (pin <= SIM_DIO ? 0 : -1))
			return -ERANGE;

	memcpy(chip->pins, pins, sizeof(pins));

	return 0;
}

static const struct sim_model *find_model(const char *name)
{
	const struct sim_model *lists[] = {
		sim_titan_models, sim_holtek_models, sim_tm1650_models,
	};

	for (int i = 0; i < ARRAY_SIZE(lists); i++)
		for (const struct sim_model *model = lists[i]; model->name; model++)
			if (!strcmp(model->name, name))
				return model;

	return NULL;
}

/* "add NAME MODEL SETTING=N...": create a chip and plug it in. */
static int add_command(int argc, char **argv)
{
	const struct sim_model *model = argc < 2 ? NULL : find_model(argv[1]);
	struct sim_chip *chip = model ? kzalloc(model->size, GFP_KERNEL) : NULL;
	int ret;

	if (!chip)
		return -EINVAL;

	chip->model = model;
	chip->rc_ns = 100;
	chip->i2c_address = 0x68;
	chip->drop_in = -1;
	memset32(chip->pins, SIM_NO_PIN, SIM_NUM_PINS);
	strscpy(chip->name, argv[0], sizeof(chip->name));
	ret = configure_chip(chip, argc - 2, argv + 2) ?: sim_chip_create_files(chip, root);
	if (ret) {
		kfree(chip);
		return ret;
	}

	sim_lock();
	list_add_tail(&chip->link, &sim_chips);
	sim_chip_set_plugged(chip, true, sim_now());
	sim_unlock();

	return 0;
}

/* "clear": end any "refuse", remove all overlays and chips, and restore the host's defaults. */
static int clear_bench(void)
{
	struct sim_chip *chip, *next;
	LIST_HEAD(removed);

	sim_refuse_command(0, NULL);
	while (!sim_overlay_unload(NULL))
		;

	sim_clock_set_ideal(false);
	sim_lock();
	list_splice_init(&sim_chips, &removed);
	sim_options = (struct sim_options){ .bias = 1, .spi_fail_in = -1 };
	sim_access_reset();
	sim_nets_reset();
	sim_unlock();

	list_for_each_entry_safe(chip, next, &removed, link) {
		debugfs_remove_recursive(chip->dir);
		kfree(chip->file_contexts);
		kfree(chip);
	}

	return 0;
}

/* Parse "NET=0", "NET=1" or "NET=z", where z releases the net. */
static int parse_drive(char *word, int *net, enum sim_drive *drive)
{
	char *value = word, *name = strsep(&value, "=");

	if (!value || kstrtoint(name, 10, net) || *net < 0 || *net >= SIM_NUM_NETS)
		return -EINVAL;

	*drive = *value == 'z' ? SIM_FLOAT : *value == '1' ? SIM_HIGH : SIM_LOW;

	return 0;
}

/*
 * "stick NET=LEVEL": short a net, or with z free it, and raise its GPIO's interrupt. Only one
 * of the two GPIO controllers is in use on any host, so both are told.
 */
static int stick_command(char *word)
{
	enum sim_drive drive;
	int net;

	if (parse_drive(word, &net, &drive))
		return -EINVAL;

	sim_lock();
	sim_net_short(net, drive, sim_now());
	sim_unlock();
	fsleep(10);
	sim_gpio_raise_irq(net);
	sim_bcm_gpio_detect_edge(net, drive != SIM_LOW);

	return 0;
}

/* "play NET=LEVEL +NS NET=LEVEL...": drive nets as the host, with exactly NS between the steps. */
static int play_command(int argc, char **argv)
{
	enum sim_drive drive;
	int ret = 0, net, ns;
	s64 now;

	sim_lock();
	now = sim_now();
	for (int i = 0; i < argc && !ret; i++) {
		if (argv[i][0] == '+' && !kstrtoint(argv[i], 10, &ns))
			now += ns;
		else if (!parse_drive(argv[i], &net, &drive))
			sim_host_drive(net, drive, now);
		else
			ret = -EINVAL;
	}
	/* The edges were dated ahead of the clock, so sleep until the last has passed. */
	now -= sim_now();
	sim_unlock();

	if (now > 0)
		fsleep(now / 1000 + 1);

	return ret;
}

/* "NAME COMMAND...": run a command that all chips have, or else pass it to the chip's model. */
static int chip_command(struct sim_chip *chip, int argc, char **argv, s64 now)
{
	sim_nets_settle(now);

	if (!strcmp(argv[0], "set"))
		return configure_chip(chip, argc - 1, argv + 1);

	if (!strcmp(argv[0], "plug") || !strcmp(argv[0], "unplug"))
		sim_chip_set_plugged(chip, argv[0][0] == 'p', now);
	else if (!strcmp(argv[0], "reset"))
		sim_chip_power_on(chip, now);
	else if (!strcmp(argv[0], "forget"))
		memset(&chip->report, 0, sizeof(chip->report));
	else
		return chip->model->command(chip, argc, argv, now);

	return 0;
}

static int run_command(int argc, char **argv)
{
	struct sim_chip *chip;
	int ret = -EINVAL;

	if (!strcmp(argv[0], "add"))
		return add_command(argc - 1, argv + 1);
	if (!strcmp(argv[0], "board"))
		return board_command(argc - 1, argv + 1);
	if (!strcmp(argv[0], "play"))
		return play_command(argc - 1, argv + 1);
	if (!strcmp(argv[0], "refuse"))
		return sim_refuse_command(argc - 1, argv + 1);
	if (!strcmp(argv[0], "clear"))
		return clear_bench();
	if (!strcmp(argv[0], "unload"))
		return sim_overlay_unload(argv[1]);
	if (!strcmp(argv[0], "load") && argc == 2)
		return sim_overlay_load(argv[1]);
	if (!strcmp(argv[0], "stick") && argc == 2)
		return stick_command(argv[1]);

	sim_lock();
	if (!strcmp(argv[0], "record")) {
		sim_vcd_start(sim_now());
		ret = 0;
	}
	list_for_each_entry(chip, &sim_chips, link)
		if (argc > 1 && !strcmp(argv[0], chip->name))
			ret = chip_command(chip, argc - 1, argv + 1, sim_now());
	sim_unlock();

	return ret;
}

static ssize_t control_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	char *line = len > SZ_64K ? ERR_PTR(-E2BIG) : memdup_user_nul(buf, len), **argv;
	int argc, ret = -EINVAL;

	if (IS_ERR(line))
		return PTR_ERR(line);

	argv = argv_split(GFP_KERNEL, line, &argc);
	kfree(line);
	if (!argv)
		return -ENOMEM;

	mutex_lock(&control_lock);
	if (argc)
		ret = run_command(argc, argv);
	mutex_unlock(&control_lock);
	argv_free(argv);

	return ret ?: len;
}

static const struct file_operations control_fops = { .owner = THIS_MODULE, .write = control_write };

DEFINE_SHOW_ATTRIBUTE(sim_vcd);

static struct platform_driver *const drivers[] = {
	&sim_gpio_driver, &sim_spi_driver, &sim_i2c_driver, &sim_soc_driver,
};

/* The module has no exit function: the bench stays until the virtual machine stops. */
static int __init sim_init(void)
{
	struct device_node *soc = of_find_compatible_node(NULL, NULL, "leddisp,sim-soc");
	int ret = sim_clock_init(soc);

	sim_access_init(soc);
	of_node_put(soc);
	clear_bench();
	root = debugfs_create_dir("leddisp-sim", NULL);
	debugfs_create_file("control", 0200, root, NULL, &control_fops);
	debugfs_create_file("vcd", 0444, root, NULL, &sim_vcd_fops);
	debugfs_create_u64("refused", 0444, root, &sim_refused_calls);

	return ret ?: platform_register_drivers(drivers, ARRAY_SIZE(drivers));
}
module_init(sim_init);

MODULE_AUTHOR("The leddisp project");
MODULE_DESCRIPTION("A simulated board with LED controllers, for tests");
MODULE_LICENSE("GPL");
