/* The command line, the environment and the keyboard. */
#include <core.h>
#include <errno.h>
#include <host.h>
#include <iocntrl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Splits the line in place. Quotes keep spaces, and inside them a backslash keeps " and \. */
static int split(char *from, char **words) {
  int count = 0;
  for (;;) {
    while (*from == ' ') from++;
    if (*from == '\0') return count;
    char *to = words[count++] = from;
    int quoted = 0;
    for (; *from != '\0' && (quoted || *from != ' '); from++) {
      if (*from == '"') {
        quoted = !quoted;
        continue;
      }
      if (quoted && from[0] == '\\' && (from[1] == '"' || from[1] == '\\')) from++;
      *to++ = *from;
    }
    if (*from == ' ') from++;
    *to = '\0';
  }
}

/* The name comes from the whole command line. The arguments are asked for apart, because the whole
   line may also hold the server's own options. A node without a host has only an empty name. */
char **__arguments(int *count) {
  static char *none[] = {"", NULL};
  int size = __host_command_line(1, NULL, 0) + 1;
  int most_words = size / 2 + 2;
  char **words = size > 1 ? __core_claim(most_words * sizeof *words + 2 * size) : NULL;
  errno = 0;
  *count = 1;
  if (!words) return none;
  char *whole = (char *)(words + most_words), *rest = whole + size;
  words[0] = none[0];
  if (__host_command_line(1, whole, size) > 0) split(whole, words);
  if (__host_command_line(0, rest, size) > 0) *count += split(rest, words + 1);
  words[*count] = NULL;
  return words;
}

/* Values are kept, because programs expect one to outlast the next call. */
struct Variable {
  struct Variable *next;
  char *value;
  char name[];
};

char *getenv(const char *name) {
  static struct Variable *known;
  for (struct Variable *each = known; each; each = each->next)
    if (strcmp(each->name, name) == 0) return each->value;
  int length = __host_getenv(name, NULL, 0);
  size_t name_size = strlen(name) + 1;
  struct Variable *variable = length < 0 ? NULL : malloc(sizeof *variable + name_size + length + 1);
  if (!variable) return NULL;
  variable->value = strcpy(variable->name, name) + name_size;
  __host_getenv(name, variable->value, length + 1);
  variable->next = known;
  known = variable;
  return variable->value;
}

/* A simulated program may not run commands on the host. */
int system(const char *command) {
  if (!command) return 0;
  errno = ENOSYS;
  return -1;
}

int getkey(void) {
  fflush(stdout);
  return __host_key(1);
}

int pollkey(void) {
  fflush(stdout);
  return __host_key(0);
}
