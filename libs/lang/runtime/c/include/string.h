/* Strings and blocks of memory. */
#ifndef _STRING_H
#define _STRING_H

#include "stddef.h"

void *memcpy(void *, const void *, size_t);
void *memmove(void *, const void *, size_t);
void *memset(void *, int, size_t);
int memcmp(const void *, const void *, size_t);
void *memchr(const void *, int, size_t);

size_t strlen(const char *);
char *strcpy(char *, const char *);
char *strncpy(char *, const char *, size_t);
char *strcat(char *, const char *);
char *strncat(char *, const char *, size_t);
int strcmp(const char *, const char *);
int strncmp(const char *, const char *, size_t);
int strcoll(const char *, const char *);
size_t strxfrm(char *, const char *, size_t);
char *strchr(const char *, int);
char *strrchr(const char *, int);
size_t strspn(const char *, const char *);
size_t strcspn(const char *, const char *);
char *strpbrk(const char *, const char *);
char *strstr(const char *, const char *);
char *strtok(char *, const char *);
char *strerror(int);

__NONSTANDARD size_t strnlen(const char *, size_t);
__NONSTANDARD char *strdup(const char *);
__NONSTANDARD char *strndup(const char *, size_t);
__NONSTANDARD char *stpcpy(char *, const char *);
__NONSTANDARD char *strtok_r(char *, const char *, char **);
__NONSTANDARD char *strsep(char **, const char *);
__NONSTANDARD int strcasecmp(const char *, const char *);
__NONSTANDARD int strncasecmp(const char *, const char *, size_t);
__NONSTANDARD void *mempcpy(void *, const void *, size_t);

#endif
