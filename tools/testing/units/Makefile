# SPDX-License-Identifier: GPL-2.0-only
# Programs for the host. lib/units.sh builds them in a workspace.

command := ../../leddisp
render := ../../../drivers/core/render
CFLAGS := -g1 -std=gnu11 -Wall -Werror -fsanitize=address,undefined -fno-sanitize-recover=all
CPPFLAGS := -D_GNU_SOURCE -DHAVE_LIBPNG -DHAVE_GIFLIB -I$(command)
LDLIBS := -lpng -lgif -lm

numbers-test answers-test: lib/parse.o
times-test: lib/parse.o lib/timetext.o
icons-test: lib/files.o lib/leds.o
input-test: lib/stdin.o
signal-test: lib/ask.o
pictures-test: lib/files.o picture/animation.o picture/picture.o
wire-test: $(patsubst %,wire/%.o,dialogue dts quick wiring) \
	   $(patsubst %,lib/%.o,devicetree display draw families files keynames leds parse) | display
minutes: lib/timetext.o $(patsubst %,render/%.o,cells digits font letters matrix text)

# As much of a display's directory as wire-test needs.
display:
	mkdir -p $@/device/of_node && touch $@/outputs $@/device/of_node/clk-gpios

lib/keynames.o: $(command)/keynames.inc
$(command)/keynames.inc:
	$(MAKE) -C $(@D) $(@F)

# The drivers' pure files build in user space, with kernel.h in place of these headers.
stubs := $(patsubst %,stubs/linux/%.h,bitops bits ctype kernel limits minmax string)
minutes.o render/%.o: CPPFLAGS += -include ../fuzzers/kernel.h -Istubs -I$(render) \
				  -funsigned-char -fshort-wchar
$(stubs):
	@mkdir -p $(@D) && touch $@

vpath %.c $(command) $(dir $(render))

%.o: %.c Makefile $(wildcard *.h ../fuzzers/kernel.h $(command)/*/*.h $(render)/*.h) | $(stubs)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

%: %.o
	$(CC) $(CFLAGS) -o $@ $^ $(LDLIBS)

MAKEFLAGS += --no-builtin-rules
.SECONDARY:
