/* STRING and UNSTRING. Each is a series of calls between a `begin` and an `end`. */
#include <string.h>

#include "cobol.h"

#define MOST_DELIMITERS 64

/* The item that STRING fills or UNSTRING takes apart, and how far the statement has come. */
typedef struct {
  Field text;
  Field pointer;
  bool has_pointer;
  int position;
  bool overflowed;
} Progress;

typedef struct {
  Field text;
  bool all;
} Delimiter;

static Progress joining;
static Progress splitting;
static Delimiter delimiters[MOST_DELIMITERS];
static int delimiter_count;
static int filled_count;

static void begin(Progress *progress, const Field *text, const Field *pointer) {
  progress->text = *text;
  progress->has_pointer = pointer != NULL;
  progress->position = pointer ? cob_integer(pointer) - 1 : 0;
  progress->overflowed = progress->position < 0 || progress->position >= text->size;
  if (pointer) progress->pointer = *pointer;
}

static void store_pointer(const Progress *progress) {
  if (progress->has_pointer) cob_set_integer(&progress->pointer, progress->position + 1);
}

static bool occurs_at(const Field *text, int position, const Field *part) {
  return part->size > 0 && part->size <= text->size - position &&
         text->data[position] == part->data[0] &&
         cob_compare_bytes(text->data + position, part->data, part->size) == 0;
}

void cob_string_begin(const Field *target, const Field *pointer) {
  begin(&joining, target, pointer);
}

void cob_string_append(const Field *source, const Field *delimiter) {
  if (joining.overflowed) return;
  Byte room[MOST_DIGITS];
  Field text = source->attribute->kind == KIND_ZONED ? *source : cob_text_of(source, room);
  int size = delimiter ? 0 : text.size;
  while (size < text.size && !occurs_at(&text, size, delimiter)) size++;
  int space = joining.text.size - joining.position;
  joining.overflowed = size > space;
  size = smaller(size, space);
  memmove(joining.text.data + joining.position, text.data, size);
  joining.position += size;
}

int cob_string_end(void) {
  store_pointer(&joining);
  return joining.overflowed;
}

void cob_unstring_begin(const Field *source, const Field *pointer) {
  begin(&splitting, source, pointer);
  delimiter_count = 0;
  filled_count = 0;
}

void cob_unstring_delimiter(const Field *text, int all) {
  delimiters[delimiter_count].text = *text;
  delimiters[delimiter_count++].all = all;
}

static const Delimiter *delimiter_at(int position) {
  for (int i = 0; i < delimiter_count; i++) {
    if (occurs_at(&splitting.text, position, &delimiters[i].text)) return &delimiters[i];
  }
  return NULL;
}

void cob_unstring_into(const Field *target, const Field *delimiter_target, const Field *count) {
  const Field *text = &splitting.text;
  const Delimiter *found = NULL;
  int start = splitting.position;
  int end = start;
  if (splitting.overflowed || start >= text->size) return;
  if (delimiter_count == 0) {
    end = smaller(text->size, start + target->size - !!(target->attribute->flags & SIGN_SEPARATE));
  } else {
    while (end < text->size && !(found = delimiter_at(end))) end++;
  }
  splitting.position = end;
  if (found) {
    do splitting.position += found->text.size;
    while (found->all && occurs_at(text, splitting.position, &found->text));
  }
  cob_move_text(text->data + start, end - start, target);
  if (delimiter_target)
    cob_move_text(text->data + end, found ? found->text.size : 0, delimiter_target);
  if (count) cob_set_integer(count, end - start);
  filled_count++;
}

int cob_unstring_end(const Field *tally) {
  store_pointer(&splitting);
  if (tally) cob_set_integer(tally, cob_integer(tally) + filled_count);
  return splitting.overflowed || splitting.position < splitting.text.size;
}
