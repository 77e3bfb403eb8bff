/* Type tests, array copies and interned strings. */
#include "internal.h"

#define BOUNCE_BYTES 512
#define LEAST_TABLE_LENGTH 256

extern managed_string *const managed_literals[];

int managed_is_subtype(const managed_type *type, const managed_type *of) {
  if (type == of) return 1;
  for (const managed_type *const *ancestor = type->supertypes; *ancestor; ancestor++) {
    if (*ancestor == of) return 1;
  }
  return 0;
}

int managed_accepts(managed_array *array, managed_object *value) {
  return !value || managed_is_subtype(value->type, array->type->element);
}

/* The chip's `move` is not defined for areas that overlap, so those go by way of a buffer. */
void managed_copy_elements(managed_array *from, int start, managed_array *to, int place, int count) {
  static int bounce[BOUNCE_BYTES / WORD_BYTES];
  int size = from->type->bytes;
  int bytes = count * size;
  char *source = ELEMENTS(from) + start * size;
  char *target = ELEMENTS(to) + place * size;
  if (from != to) {
    __builtin_move(target, source, bytes);
    return;
  }
  for (int done = 0; done < bytes; done += BOUNCE_BYTES) {
    int part = bytes - done < BOUNCE_BYTES ? bytes - done : BOUNCE_BYTES;
    int offset = place < start ? done : bytes - done - part;
    __builtin_move(bounce, source + offset, part);
    __builtin_move(target + offset, bounce, part);
  }
}

static const managed_type table_type = {
    .bytes = WORD_BYTES,
    .shape = MANAGED_ARRAY | MANAGED_HOLDS_REFERENCES,
};

static int interned_count;

static int is_same_text(const managed_array *a, const managed_array *b) {
  if (a->length != b->length) return 0;
  for (int index = 0; index < 2 * a->length; index++) {
    if (ELEMENTS(a)[index] != ELEMENTS(b)[index]) return 0;
  }
  return 1;
}

/* The slot that holds an equal string, or else the empty one where it belongs. */
static managed_string **slot_for(managed_array *table, const managed_string *string) {
  enum { MULTIPLIER = 1021 };
  managed_string **slots = (managed_string **)ELEMENTS(table);
  const unsigned short *units = (const unsigned short *)ELEMENTS(string->units);
  unsigned hash = 0;
  for (int index = 0; index < string->units->length; index++) {
    hash = (hash + units[index]) * MULTIPLIER;
  }
  for (;; hash++) {
    managed_string **slot = &slots[hash & (table->length - 1)];
    if (!*slot || is_same_text((*slot)->units, string->units)) return slot;
  }
}

static managed_array *make_room(void) {
  managed_array *old = managed_kept[INTERNED];
  if (old && 2 * interned_count < old->length) return old;
  while (!old && managed_literals[interned_count]) interned_count++;
  int length = LEAST_TABLE_LENGTH;
  while (length <= 2 * interned_count) length *= 2;
  managed_array *table = managed_new_array(&table_type, length);
  managed_string *const *strings = old ? (managed_string *const *)ELEMENTS(old) : managed_literals;
  for (int index = old ? old->length : interned_count; --index >= 0;) {
    if (strings[index]) *slot_for(table, strings[index]) = strings[index];
  }
  return managed_kept[INTERNED] = table;
}

managed_string *managed_intern(managed_string *string) {
  managed_string **slot = slot_for(make_room(), string);
  if (!*slot) {
    *slot = string;
    interned_count++;
  }
  return *slot;
}
