/* The start and the end of a run, memory, and what the compiled control flow needs. */
#include <host.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include "cobol.h"

/* Caches and sort buffers leave this much for everything else. */
#define RESERVE_BYTES (192 * 1024)
#define SWITCH_COUNT 30
#define FIRST_SAVED_SLOTS 32

/* The compiled main program. */
int cob_main(void);

static bool is_placed;
static jmp_buf end_of_placed_run;

void cob_stop_run(int status) {
  cob_close_files();
  /* The configuration may have more to do on this node, so only a failure ends the whole run. */
  if (is_placed && status == 0) longjmp(end_of_placed_run, 1);
  __host_exit(status);
  if (is_placed) longjmp(end_of_placed_run, 1);
  __builtin_stop();
}

void cob_run(void) {
  cob_stop_run(cob_main());
}

void cob_run_placed(void **channels, int count) {
  is_placed = true;
  cob_use_channels(channels, count);
  if (setjmp(end_of_placed_run) == 0) cob_run();
}

void *cob_resize(void *memory, int bytes) {
  void *resized = realloc(memory, larger(bytes, 1));
  if (!resized) HALT("out of memory: give the node more with --memory");
  return resized;
}

/* Gives zeroed memory, or halts. */
void *cob_allocate(int bytes) {
  return memset(cob_resize(NULL, bytes), 0, bytes);
}

/* Gives memory that the caller could do without, or NULL if it is getting short. */
void *cob_allocate_spare(int bytes) {
  void *reserve = malloc(RESERVE_BYTES + bytes);
  if (!reserve) return NULL;
  free(reserve);
  return malloc(bytes);
}

/* The return slots of PERFORMs that have been entered again before they came back. */
typedef struct {
  int *slot;
  int value;
} SavedSlot;

static SavedSlot *saved_slots;
static int saved_count;
static int saved_room;

void cob_save_slot(int *slot) {
  if (saved_count == saved_room) {
    saved_room = larger(FIRST_SAVED_SLOTS, 2 * saved_room);
    saved_slots = cob_resize(saved_slots, saved_room * sizeof *saved_slots);
  }
  saved_slots[saved_count].slot = slot;
  saved_slots[saved_count++].value = *slot;
}

/* Entries above the one for this slot belong to PERFORMs that were left by GO TO. */
void cob_restore_slot(int *slot) {
  int top = saved_count - 1;
  while (top >= 0 && saved_slots[top].slot != slot) top--;
  *slot = top < 0 ? 0 : saved_slots[top].value;
  if (top >= 0) saved_count = top;
}

static enum { SWITCH_UNKNOWN, SWITCH_OFF, SWITCH_ON } switches[SWITCH_COUNT];

void cob_set_switch(int number, int on) {
  switches[number] = on ? SWITCH_ON : SWITCH_OFF;
}

/* A switch starts as the host's variable COB_SWITCH_n says. */
int cob_switch(int number) {
  if (switches[number] == SWITCH_UNKNOWN) {
    char name[sizeof "COB_SWITCH_99"] = "COB_SWITCH_";
    char value[sizeof "OFF"] = "";
    char *end = name + strlen(name);
    if (number >= 10) *end++ = '0' + number / 10;
    *end = '0' + number % 10;
    __host_getenv(name, value, sizeof value);
    cob_change_case((Byte *)value, sizeof value, true);
    cob_set_switch(number, strcmp(value, "ON") == 0 || strcmp(value, "1") == 0);
  }
  return switches[number] == SWITCH_ON;
}

/* The place of a program's name in a list that ends with NULL, or -1. An exact match comes first.
 */
int cob_find_name(const Field *field, const char *const *names) {
  Field name = cob_trimmed(field);
  for (int in_any_case = 0; in_any_case <= 1; in_any_case++) {
    for (int i = 0; names[i]; i++) {
      if (strlen(names[i]) != name.size) continue;
      if (cob_same_text(name.data, names[i], name.size, in_any_case)) return i;
    }
  }
  return -1;
}
