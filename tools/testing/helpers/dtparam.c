// SPDX-License-Identifier: GPL-2.0-only
/*
 * dtparam IN OUT NAME=VALUE...: set an overlay's parameters as a Raspberry Pi's
 * firmware documents it, for the kinds of __overrides__ entry that we ship.
 */

#include <fcntl.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "util.h"

#define TEXT 8192

static char tree[1 << 17];

static int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));

	return result;
}

static unsigned int number(const char *value)
{
	char *end;
	unsigned int result = strtoul(value, &end, 0);

	if (!*end)
		return result;
	if (!strcmp(value, "on") || !strcmp(value, "yes") || !strcmp(value, "true"))
		return 1;
	if (strcmp(value, "off") && strcmp(value, "no") && strcmp(value, "false"))
		errx(1, "'%s' is not a value", value);

	return 0;
}

static bool is_below(const char *reference, const char *path)
{
	return !strncmp(reference, path, strlen(path)) && strchr("/:", reference[strlen(path)]);
}

/* References to the base tree name their places by path. */
static void move_fixups(const char *path, const char *name)
{
	int fixups = fdt_path_offset(tree, "/__fixups__"), parent = strrchr(path, '/') - path, at;

	if (fixups < 0)
		return;

	fdt_for_each_property_offset(at, tree, fixups) {
		char list[TEXT], label[64], *out = list;
		const char *key, *in;
		int len;

		in = fdt_getprop_by_offset(tree, at, &key, &len);
		snprintf(label, sizeof(label), "%s", key);
		for (const char *end = in + len; in < end; in += strlen(in) + 1, out++) {
			if (is_below(in, path))
				out += sprintf(out, "%.*s/%s%s", parent, path, name,
					       in + strlen(path));
			else
				out += sprintf(out, "%s", in);
		}
		must(fdt_setprop(tree, fixups, label, list, out - list), label);
	}
}

/* A property that is deleted no longer refers to the base tree. */
static void drop_fixup(int node, const char *property)
{
	char path[256], place[320], list[TEXT], label[64];
	int at;

	must(fdt_get_path(tree, node, path, sizeof(path)), property);
	snprintf(place, sizeof(place), "%s:%s:0", path, property);
	node = fdt_path_offset(tree, "/__fixups__");

	fdt_for_each_property_offset(at, tree, node) {
		int len, kept = 0;
		const char *key, *in = fdt_getprop_by_offset(tree, at, &key, &len);

		snprintf(label, sizeof(label), "%s", key);
		for (const char *end = in + len; in < end; in += strlen(in) + 1)
			if (strcmp(in, place))
				kept += sprintf(list + kept, "%s", in) + 1;

		if (kept < len) {
			must(kept ? fdt_setprop(tree, node, label, list, kept) :
				    fdt_delprop(tree, node, label), label);
			return;
		}
	}
}

static void rename_node(int node, const char *name)
{
	char path[256], mirror[300];

	must(fdt_get_path(tree, node, path, sizeof(path)), name);
	must(fdt_set_name(tree, node, name), name);

	snprintf(mirror, sizeof(mirror), "/__local_fixups__%s", path);
	node = fdt_path_offset(tree, mirror);
	if (node >= 0)
		must(fdt_set_name(tree, node, name), name);

	move_fixups(path, name);
}

static void switch_fragments(const char *list, bool value)
{
	while (*list) {
		bool on = *list == '+' || (*list == '=' && value) || (*list == '!' && !value);
		char path[32], *end;

		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(list + 1, &end, 10));
		rename_node(fdt_first_subnode(tree, must(fdt_path_offset(tree, path), path)),
			    on ? "__overlay__" : "__dormant__");
		list = end;
	}
}

static void set_cell(int node, const char *property, int offset, int size, unsigned int value)
{
	bool reg = !strcmp(property, "reg");
	char *cells, name[64];
	int len;

	/* "reg" may exist in name only. Anything else must be there to be hit. */
	cells = fdt_getprop_w(tree, node, property, &len);
	if (cells && offset + size <= len)
		for (int i = 0; i < size; i++)
			cells[offset + i] = value >> 8 * (size - 1 - i);
	else if (!reg)
		errx(1, "no cell %s:%d", property, offset);

	if (reg) {
		const char *old = fdt_get_name(tree, node, NULL);

		snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old, value);
		rename_node(node, name);
	}
}

/* "KEY=VALUE,...}", where an empty key stands for all others. */
static const char *look_up(char *table, const char *key)
{
	for (char *entry; (entry = strsep(&table, ",}")) && *entry;) {
		const char *name = strsep(&entry, "=");

		if (!*name || !strcmp(name, key))
			return entry;
	}

	errx(1, "no value for '%s'", key);
}

static void set_string(int node, const char *property, const char *value)
{
	char text[256], *out = text;

	for (; *value && out < text + sizeof(text) - 1; out++) {
		bool escape = sscanf(value, "\\x%2hhx", out) == 1;

		*out = escape ? *out : *value;
		value += escape ? 4 : 1;
	}
	*out = '\0';
	must(fdt_setprop_string(tree, node, property, text), property);
}

static void set_target(int node, char *target, const char *value)
{
	char *rest = target + strcspn(target, "={"), *mark, kind;

	if (*rest)
		value = *rest == '=' ? rest + 1 : look_up(rest + 1, value);
	*rest = '\0';
	mark = target + strcspn(target, ":;?!");
	kind = *mark;
	*mark = '\0';

	if (!kind) {
		set_string(node, target, value);
	} else if (kind == ':' || kind == ';') {
		set_cell(node, target, atoi(mark + 1), kind == ':' ? 4 : 2, number(value));
	} else if (!number(value) == (kind == '!')) {
		must(fdt_setprop_empty(tree, node, target), target);
	} else {
		fdt_delprop(tree, node, target);
		drop_fixup(node, target);
	}
}

static void set_parameter(const char *name, const char *value)
{
	const void *found;
	char entries[TEXT];
	int len;

	found = fdt_getprop(tree, fdt_path_offset(tree, "/__overrides__"), name, &len);
	if (!found)
		errx(1, "no parameter '%s'", name);

	memcpy(entries, found, len);
	for (char *at = entries; at < entries + len;) {
		unsigned int phandle = fdt32_ld((fdt32_t *)at);
		char *target = at + 4;

		at = target + strlen(target) + 1;
		if (phandle)
			set_target(must(fdt_node_offset_by_phandle(tree, phandle), name), target,
				   value);
		else
			switch_fragments(target, number(value));
	}
}

int main(int argc, char **argv)
{
	if (argc < 3)
		errx(2, "usage: dtparam IN OUT NAME=VALUE...");

	if (read(must_open(argv[1], O_RDONLY), tree, sizeof(tree)) < 0)
		err(1, "%s", argv[1]);
	must(fdt_open_into(tree, tree, sizeof(tree)), argv[1]);

	for (int i = 3; i < argc; i++) {
		char *value = argv[i], *name = strsep(&value, "=");

		set_parameter(name, value ?: "true");
	}

	fdt_pack(tree);

	return write(must_open(argv[2], O_WRONLY | O_CREAT | O_TRUNC), tree,
		     fdt_totalsize(tree)) < 0;
}
