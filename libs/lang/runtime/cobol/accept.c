/* ACCEPT from the keyboard, the command line and the environment. Each gives whether it failed. */
#include <host.h>
#include <string.h>

#include "stream.h"

#define LONGEST_LINE 8192
#define LONGEST_NAME 256

/* A program cannot change the host's environment, so the variables that it sets are kept here. */
typedef struct Variable {
  struct Variable *next;
  char name[LONGEST_NAME];
  char *value;
} Variable;

static Variable *variables;
static char chosen_variable[LONGEST_NAME];
static int next_argument = 1;

static Byte *line_room(void) {
  static Byte *room;
  if (!room) room = cob_allocate(LONGEST_LINE);
  return room;
}

int cob_accept_line(const Field *target) {
  int size = cob_stream_read_line(cob_standard_input(), line_room(), LONGEST_LINE);
  /* Digits that do not fit are lost from the right, as other characters are. */
  if (target->attribute->kind == KIND_ZONED) size = smaller(size, target->size);
  cob_move_text(line_room(), larger(size, 0), target);
  return size < 0;
}

int cob_accept_command_line(const Field *target) {
  int count;
  char **arguments = __arguments(&count);
  Byte *line = line_room();
  int size = 0;
  for (int i = 1; i < count && size < LONGEST_LINE; i++) {
    if (i > 1) line[size++] = ' ';
    int length = smaller(strlen(arguments[i]), LONGEST_LINE - size);
    memcpy(line + size, arguments[i], length);
    size += length;
  }
  cob_move_text(line, size, target);
  return false;
}

int cob_accept_argument_count(const Field *target) {
  int count;
  __arguments(&count);
  cob_set_integer(target, larger(count - 1, 0));
  return false;
}

int cob_choose_argument(const Field *number) {
  int count;
  int chosen = cob_integer(number);
  __arguments(&count);
  if (chosen < 0 || chosen >= count) return true;
  next_argument = chosen;
  return false;
}

int cob_accept_argument(const Field *target) {
  int count;
  char **arguments = __arguments(&count);
  if (next_argument >= count) return true;
  const char *argument = arguments[next_argument++];
  cob_move_text(argument, strlen(argument), target);
  return false;
}

int cob_choose_variable(const Field *name) {
  if (!cob_c_string(name, chosen_variable, LONGEST_NAME)) chosen_variable[0] = 0;
  return false;
}

static Variable *find_variable(const char *name) {
  Variable *variable = variables;
  while (variable && strcmp(variable->name, name) != 0) variable = variable->next;
  return variable;
}

bool cob_get_variable(const char *name, char *value, int room) {
  const Variable *variable = find_variable(name);
  if (!variable) return __host_getenv(name, value, room) >= 0;
  value[0] = 0;
  strncat(value, variable->value, room - 1);
  return true;
}

int cob_set_chosen_variable(const Field *value) {
  Variable *variable = find_variable(chosen_variable);
  if (!variable) {
    variable = cob_allocate(sizeof *variable);
    strcpy(variable->name, chosen_variable);
    variable->next = variables;
    variables = variable;
  }
  variable->value = cob_resize(variable->value, value->size + 1);
  if (!cob_c_string(value, variable->value, value->size + 1)) variable->value[0] = 0;
  return false;
}

int cob_set_variable(const Field *name, const Field *value) {
  cob_choose_variable(name);
  return cob_set_chosen_variable(value);
}

int cob_accept_chosen_variable(const Field *target) {
  char *value = (char *)line_room();
  bool missing = !cob_get_variable(chosen_variable, value, LONGEST_LINE);
  cob_move_text(value, missing ? 0 : strlen(value), target);
  return missing;
}

int cob_accept_variable(const Field *target, const Field *name) {
  cob_choose_variable(name);
  return cob_accept_chosen_variable(target);
}
