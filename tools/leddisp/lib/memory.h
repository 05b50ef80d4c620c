/* SPDX-License-Identifier: GPL-2.0-only */
/* Memory that lasts until the command ends. Running out of it ends the command. */
#ifndef LIB_MEMORY_H
#define LIB_MEMORY_H

#include <stdarg.h>
#include <stddef.h>

/* Zeroed, and followed by a zero, so that any bytes can be searched as a string. */
void *allocate(size_t size);

char *copy_of(const void *bytes, size_t len);
char *sprint(const char *format, ...) __attribute__((format(printf, 1, 2)));
char *vsprint(const char *format, va_list args);
void free_all(void);

#endif
