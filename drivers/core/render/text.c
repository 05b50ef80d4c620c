// SPDX-License-Identifier: GPL-2.0-only
/* From bytes, as people type and save them, to glyphs. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "text.h"

#define LATIN_FIRST		0x00c0
#define LATIN_ADDITIONAL_FIRST	0x1e00
#define COMBINING_FIRST		0x0300
#define COMBINING_LAST		0x036f

/* The base letter of each accented Latin letter; a space where there is none. */
static const char latin_bases[] =
	/* U+00C0 */ "AAAAAA CEEEEIIII NOOOOO OUUUUY  aaaaaa ceeeeiiii nooooo ouuuuy y"
	/* U+0100 */ "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi  JjKk LlLlLlL"
	/* U+0140 */ "lLlNnNnNn   OoOoOo  RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz "
	/* U+0180 */ "bBBb   Cc DDd    FfG   IKkl  NnOOo  Pp     tTtTUu VYyZz         "
	/* U+01C0 */ "             AaIiOoUuUuUuUuUu AaAa  GgGgKkOoOo  j   Gg  NnAa  Oo"
	/* U+0200 */ "AaAaEeEeIiIiOoOoRrRrUuUuSsTt  HhNd  ZzAaEeOoOoOoOoYylntj  ACcLTs"
	/* U+0240 */ "z  B  EeJj qRrYy";

static const char latin_additional_bases[] =
	/* U+1E00 */ "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm"
	/* U+1E40 */ "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv"
	/* U+1E80 */ "WwWwWwWwWwXxXxYyZzZzZzhtwya     AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe"
	/* U+1EC0 */ "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy    Yy";

/*
 * Latin-1 has control codes at 80h-9Fh, which no text uses. A stray byte there
 * comes from Windows-1252.
 */
static const u16 windows_1252[32] = {
	[0x02] = 0x201a, [0x03] = 0x0192, [0x04] = 0x201e, [0x05] = 0x2026,
	[0x0a] = 0x0160, [0x0e] = 0x017d, [0x11] = 0x2018, [0x12] = 0x2019,
	[0x13] = 0x201c, [0x14] = 0x201d, [0x16] = 0x2013, [0x17] = 0x2014,
	[0x1a] = 0x0161, [0x1e] = 0x017e, [0x1f] = 0x0178,
};

static const struct {
	u16 first, last;
	char glyphs[4];
} lookalikes[] = {
	{ 0x00b0, 0x00b0, "\xb0" },
	{ 0x00b5, 0x00b5, "u" },
	{ 0x00ba, 0x00ba, "\xb0" },
	{ COMBINING_FIRST, COMBINING_LAST, "" },
	{ 0x03bc, 0x03bc, "u" },
	{ 0x2010, 0x2015, "-" },
	{ 0x2018, 0x201b, "'" },
	{ 0x201c, 0x201f, "\"" },
	{ 0x2026, 0x2026, "..." },
	{ 0x2103, 0x2103, { LEDDISP_DEGREE, 'C' } },
	{ 0x2109, 0x2109, { LEDDISP_DEGREE, 'F' } },
	{ 0x2212, 0x2212, "-" },
};

/* Return the length of the well-formed UTF-8 sequence at @s, or 0. */
static size_t utf8_sequence(const u8 *s, size_t len, u32 *code)
{
	static const u32 smallest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	size_t n = s[0] >= 0xf0 ? 4 : s[0] >= 0xe0 ? 3 : 2;

	if (s[0] < 0xc0 || s[0] > 0xf4 || n > len)
		return 0;

	*code = s[0] & (0x7f >> n);
	for (size_t i = 1; i < n; i++) {
		if ((s[i] & 0xc0) != 0x80)
			return 0;
		*code = *code << 6 | (s[i] & 0x3f);
	}

	if (*code < smallest[n] || *code > 0x10ffff || (*code >= 0xd800 && *code <= 0xdfff))
		return 0;

	return n;
}

static size_t next_character(const u8 *s, size_t len, u32 *code)
{
	size_t n = utf8_sequence(s, len, code);

	if (n)
		return n;

	*code = s[0] >= 0x80 && s[0] < 0xa0 ? windows_1252[s[0] - 0x80] : s[0];

	return len > 1 && s[0] == '\r' && s[1] == '\n' ? 2 : 1;
}

static size_t transliterate(u32 code, u8 glyphs[3])
{
	glyphs[0] = ' ';

	if (code < 0x7f) {
		glyphs[0] = max_t(u32, code, ' ');
	} else if (code - LATIN_FIRST < sizeof(latin_bases) - 1) {
		glyphs[0] = latin_bases[code - LATIN_FIRST];
	} else if (code - LATIN_ADDITIONAL_FIRST < sizeof(latin_additional_bases) - 1) {
		glyphs[0] = latin_additional_bases[code - LATIN_ADDITIONAL_FIRST];
	} else {
		for (size_t i = 0; i < ARRAY_SIZE(lookalikes); i++) {
			if (code >= lookalikes[i].first && code <= lookalikes[i].last) {
				memcpy(glyphs, lookalikes[i].glyphs, 3);
				return strlen(lookalikes[i].glyphs);
			}
		}
	}

	return 1;
}

static bool starts_with(const char *bytes, size_t len, const char *prefix)
{
	return len >= strlen(prefix) && !memcmp(bytes, prefix, strlen(prefix));
}

/* Return the length of @bytes without one trailing LF or CRLF. */
size_t leddisp_text_chomp(const char *bytes, size_t len)
{
	if (!len || bytes[len - 1] != '\n')
		return len;

	return len > 1 && bytes[len - 2] == '\r' ? len - 2 : len - 1;
}

/**
 * leddisp_text_decode() - turn one written line into glyphs
 * @bytes: the line
 * @len: its length
 * @glyphs: the result, or NULL to learn only its length
 *
 * Return: the number of glyphs, -EMSGSIZE, or -EILSEQ for NUL bytes and UTF-16.
 */
ssize_t leddisp_text_decode(const char *bytes, size_t len, u8 *glyphs)
{
	size_t at = 0, count = 0;

	if (len > LEDDISP_MAX_TEXT)
		return -EMSGSIZE;

	if (memchr(bytes, '\0', len) ||
	    starts_with(bytes, len, "\xff\xfe") || starts_with(bytes, len, "\xfe\xff"))
		return -EILSEQ;

	if (starts_with(bytes, len, "\xef\xbb\xbf"))
		at = 3;

	len = leddisp_text_chomp(bytes, len);
	while (at < len) {
		u8 some[3];
		size_t n;
		u32 code;

		at += next_character((const u8 *)bytes + at, len - at, &code);
		n = transliterate(code, some);
		if (glyphs)
			memcpy(glyphs + count, some, n);
		count += n;
	}

	return count;
}
