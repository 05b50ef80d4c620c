/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FILES_H
#define FILES_H

#include <glob.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))

/* These return a negative errno if they fail. What is read gets a terminator. */
int open_in(const char *dir, const char *name, int flags);
int read_bytes(const char *dir, const char *name, void *buf, size_t size);
int read_line(const char *dir, const char *name, char *buf, size_t size);
int write_bytes(const char *dir, const char *name, const void *data, size_t len);

bool exists(const char *dir, const char *name);
size_t find_paths(glob_t *found, const char *dir, const char *pattern);
bool find_name(const char *dir, const char *pattern, char *name, size_t size);
ino_t find_inode(const char *dir, const char *pattern);
const char *base_name(const char *path);
bool starts_with(const char *text, const char *start);
bool ends_with(const char *text, const char *end);

#endif
