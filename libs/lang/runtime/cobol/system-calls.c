/* The system routines that programs written for other compilers most often CALL. */
#include <host.h>

#include "decimal.h"
#include "files.h"

#define FAILURE 128
/* The low-priority clock ticks every 64 microseconds. */
#define TICKS_IN_SECOND 15625

static int change_case(Field **arguments, int count, bool upper) {
  int size = arguments[0]->size;
  cob_change_case(arguments[0]->data,
                  count > 1 ? larger(0, smaller(size, cob_integer(arguments[1]))) : size, upper);
  return 0;
}

int cob_call_to_upper(Field **arguments, int count) {
  return change_case(arguments, count, true);
}

int cob_call_to_lower(Field **arguments, int count) {
  return change_case(arguments, count, false);
}

int cob_call_delete_file(Field **arguments, int count) {
  char name[LONGEST_FILE_NAME];
  return cob_c_string(arguments[0], name, sizeof name) && __host_remove(name) >= 0 ? 0 : FAILURE;
}

int cob_call_rename_file(Field **arguments, int count) {
  char from[LONGEST_FILE_NAME];
  char to[LONGEST_FILE_NAME];
  bool named =
      cob_c_string(arguments[0], from, sizeof from) && cob_c_string(arguments[1], to, sizeof to);
  return named && __host_rename(from, to) >= 0 ? 0 : FAILURE;
}

int cob_call_sleep(Field **arguments, int count) {
  Decimal ticks;
  cob_read_number(&ticks, arguments[0]);
  dec_multiply_int(&ticks, TICKS_IN_SECOND);
  __builtin_delay(__builtin_timer() + larger(0, dec_get_int(&ticks)));
  return 0;
}
