// SPDX-License-Identifier: GPL-2.0-only
/* chatter DEVICE MODE|ADDRESS: keep an SPI or I2C bus busy, as a neighbour does, until killed. */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/spi/spidev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "util.h"

int main(int argc, char **argv)
{
	unsigned int setting;
	int fd;

	if (argc != 3)
		errx(2, "usage: chatter DEVICE MODE|ADDRESS");

	fd = must_open(argv[1], O_RDWR);
	setting = strtoul(argv[2], NULL, 0);
	if (strstr(argv[1], "i2c") ? ioctl(fd, I2C_SLAVE, setting) :
				     ioctl(fd, SPI_IOC_WR_MODE32, &setting) ||
				     ioctl(fd, SPI_IOC_WR_MAX_SPEED_HZ, &(int){ 1000000 }))
		err(1, "%s", argv[1]);

	/* On I2C nobody answers, which keeps the bus busy all the same. */
	for (int i = 0;; i++) {
		if (write(fd, "\x8f\x55", 2) < 0 && !strstr(argv[1], "i2c"))
			err(1, "%s", argv[1]);
		if (!i)
			dprintf(1, "begun\n");
		usleep(4000);
	}
}
