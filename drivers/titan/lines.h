/* SPDX-License-Identifier: GPL-2.0-only */
/* The GPIO lines of both bit-banged buses, which chips may share. */
#ifndef TITAN_LINES_H
#define TITAN_LINES_H

#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/time64.h>

struct device;
struct gpio_desc;

/* A shorter wait is over before the scheduler could use it. */
#define TITAN_SPIN_LIMIT_NS	(20 * NSEC_PER_USEC)

enum titan_role { TITAN_STB, TITAN_CLK, TITAN_DIO, TITAN_NUM_ROLES };

/**
 * struct titan_line - one GPIO, which gpiolib gives to one owner only
 * @gpio: the GPIO
 * @name: its role, for messages
 * @number: on its controller, for messages
 * @read_ns: the time that it takes to read
 */
struct titan_line {
	struct gpio_desc *gpio;
	const char *name;
	unsigned int number;
	unsigned int read_ns;
};

/**
 * struct titan_port - one chip's lines
 * @lines: by role; a two-wire chip has no STB, and the others are open drain
 * @delay_ns: the time for a line to settle, if the device tree gives one
 * @link: private
 * @lock: private
 * @owner: private; the port whose @lock serves all that are wired together
 */
struct titan_port {
	struct titan_line *lines[TITAN_NUM_ROLES];
	unsigned int delay_ns;
	struct list_head link;
	struct mutex lock;	/* one transaction */
	struct titan_port *owner;
};

/*
 * The rise of a released line, as the host sees it: after @least_ns, and by
 * @most_ns. Of that bound, titan_line_set() itself uses up @spent_ns.
 */
struct titan_rise {
	unsigned int least_ns;
	unsigned int most_ns;
	unsigned int spent_ns;
};

int devm_titan_port_get(struct device *dev, struct titan_port *port, bool strobe);
void titan_port_lock(struct titan_port *port);
void titan_port_unlock(struct titan_port *port);

void titan_wait(unsigned int ns);
int titan_line_set(const struct titan_line *line, bool high, unsigned int ns);
int titan_line_time_rise(const struct titan_line *line, bool open_drain, unsigned int limit_ns,
			 struct titan_rise *rise);

#endif
