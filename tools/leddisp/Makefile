# SPDX-License-Identifier: GPL-2.0-only

prefix ?= /usr/local
datadir ?= $(prefix)/share/leddisp
udevdir ?= $(prefix)/lib/udev/rules.d
unitdir ?= $(prefix)/lib/systemd/system

PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2

# Without these libraries the command still builds, and shows PPM images only.
PNG_LIBS ?= $(shell $(PKG_CONFIG) --libs libpng 2>/dev/null)
GIF_LIBS ?= $(shell $(CC) $(CPPFLAGS) -E -include gif_lib.h - </dev/null >/dev/null 2>&1 && \
		    $(CC) $(LDFLAGS) -shared -lgif -o /dev/null 2>/dev/null && echo -lgif)
GIF_LIBS := $(GIF_LIBS)

# Without this one it can neither check nor change config.txt.
FDT_LIBS ?= $(shell $(CC) $(CPPFLAGS) -E -include libfdt.h - </dev/null >/dev/null 2>&1 && \
		    $(CC) $(LDFLAGS) -shared -lfdt -o /dev/null 2>/dev/null && echo -lfdt)
FDT_LIBS := $(FDT_LIBS)

VERSION := $(shell sed -n 's/^PACKAGE_VERSION=//p' ../../dkms.conf)

override CFLAGS += -std=gnu11 -Wall -Wextra -Wno-unused-parameter
settings := -DVERSION='$(VERSION)' -DDATADIR='"$(datadir)"' $(if $(PNG_LIBS),-DHAVE_LIBPNG) \
	    $(if $(GIF_LIBS),-DHAVE_GIFLIB) $(if $(FDT_LIBS),-DHAVE_LIBFDT)
override CPPFLAGS += -D_GNU_SOURCE -I. $(settings)

# The doctor runs these.
scripts := check-headers check-kernels

installed := $(prefix)/bin/leddisp $(prefix)/share/man/man1/leddisp.1 \
	     $(prefix)/share/bash-completion/completions/leddisp \
	     $(udevdir)/70-leddisp.rules $(unitdir)/leddisp-clock.service

leddisp: $(patsubst %.c,%.o,$(wildcard *.c */*.c))
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(PNG_LIBS) $(GIF_LIBS) $(FDT_LIBS) -lm

%.o: %.c $(wildcard */*.h) settings.inc
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

lib/keynames.o: keynames.inc

# Built again for another version or prefix, or once a library has been installed.
settings.inc: FORCE
	@echo $(settings) | cmp -s - $@ || echo $(settings) >$@

# Aliases, and the names that only mark a range, are left out.
keynames.inc:
	echo '#include <linux/input-event-codes.h>' | $(CC) $(CPPFLAGS) -E -dM - | \
		sed -nE 's/^#define ((KEY|BTN)_[A-Z0-9_]+) [0-9].*/KEY(\1)/p' | \
		grep -vE '_(MAX|RESERVED|MISC|MOUSE|JOYSTICK|GAMEPAD|DIGI|TRIGGER_HAPPY)\)' | \
		LC_ALL=C sort >$@

install: leddisp
	install -D leddisp $(DESTDIR)$(word 1,$(installed))
	install -D -m 644 data/leddisp.1 $(DESTDIR)$(word 2,$(installed))
	install -D -m 644 data/leddisp.bash $(DESTDIR)$(word 3,$(installed))
	install -D -m 644 data/70-leddisp.rules $(DESTDIR)$(word 4,$(installed))
	install -D -m 644 data/leddisp-clock.service $(DESTDIR)$(word 5,$(installed))
	install -D -t $(DESTDIR)$(datadir) $(addprefix ../../packaging/,$(scripts))
	sed -i 's,/usr/bin/,$(prefix)/bin/,' $(DESTDIR)$(word 5,$(installed))
	sed -i 's,/usr/bin/leddisp,$(prefix)/bin/leddisp,' $(DESTDIR)$(word 4,$(installed))

uninstall:
	rm -f $(addprefix $(DESTDIR),$(installed) $(addprefix $(datadir)/,$(scripts)))
	-@rmdir $(DESTDIR)$(datadir) 2>/dev/null

clean:
	rm -f leddisp *.inc *.o */*.o

.PHONY: FORCE install uninstall clean
.DELETE_ON_ERROR:
