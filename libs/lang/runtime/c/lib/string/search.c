#include <string.h>

char *strchr(const char *text, int wanted) {
  for (; *text != (char)wanted; text++)
    if (*text == '\0') return NULL;
  return (char *)text;
}

char *strrchr(const char *text, int wanted) {
  for (const char *at = text + strlen(text); at >= text; at--)
    if (*at == (char)wanted) return (char *)at;
  return NULL;
}

size_t strspn(const char *text, const char *accepted) {
  const char *end = text;
  while (*end && strchr(accepted, *end)) end++;
  return end - text;
}

size_t strcspn(const char *text, const char *rejected) {
  const char *end = text;
  while (!strchr(rejected, *end)) end++;
  return end - text;
}

char *strpbrk(const char *text, const char *wanted) {
  text += strcspn(text, wanted);
  return *text ? (char *)text : NULL;
}

char *strstr(const char *text, const char *part) {
  size_t length = strlen(part);
  if (length == 0) return (char *)text;
  for (; (text = strchr(text, *part)) != NULL; text++)
    if (strncmp(text, part, length) == 0) return (char *)text;
  return NULL;
}

char *strsep(char **rest, const char *separators) {
  char *field = *rest;
  if (!field) return NULL;
  *rest = strpbrk(field, separators);
  if (*rest) *(*rest)++ = '\0';
  return field;
}

char *strtok_r(char *text, const char *separators, char **rest) {
  if (!text) text = *rest;
  if (!text) return NULL;
  *rest = text + strspn(text, separators);
  return **rest ? strsep(rest, separators) : NULL;
}

char *strtok(char *text, const char *separators) {
  static char *rest;
  return strtok_r(text, separators, &rest);
}
