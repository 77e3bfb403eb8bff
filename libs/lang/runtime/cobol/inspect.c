/* INSPECT. At each place in the item, the first phrase that matches takes the characters. */
#include "decimal.h"

#define MOST_PHRASES 128
#define CHARACTER_COUNT 256

enum Match { CHARACTERS, ALL, LEADING, FIRST, TRAILING, CONVERTING };

typedef struct {
  enum Match match;
  Field pattern;
  Field operand; /* the counter, or the new characters */
  int start;
  int end;
  int tally;
} Phrase;

static Byte *text;
static int size;
/* The digit whose sign has been taken off for the while, if any. */
static Byte *negative_digit;
static Phrase phrases[MOST_PHRASES];
static int phrase_count;

void cob_inspect_begin(const Field *subject) {
  const Attribute *attribute = subject->attribute;
  text = subject->data;
  size = subject->size;
  negative_digit = NULL;
  phrase_count = 0;
  if (attribute->kind != KIND_ZONED) return;
  if (!(attribute->flags & SIGN_SEPARATE) && cob_is_negative(text, attribute)) {
    negative_digit = cob_zoned_sign(text, attribute);
    *negative_digit -= NEGATIVE_ZONE;
  }
  text = cob_zoned_digits(text, attribute);
  size = attribute->digits;
}

static bool stands_at(const Field *part, int position) {
  return cob_compare_bytes(text + position, part->data, part->size) == 0;
}

/* A signed number is taken without its sign. */
static Field unsigned_text(const Field *field) {
  if (!(field->attribute->flags & SIGNED)) return *field;
  Byte room[MOST_DIGITS];
  Field digits = cob_text_of(field, room);
  return *cob_result_copy(&digits);
}

/* The place where a boundary first stands, or just after it; the end if it is nowhere. */
static int find(const Field *boundary, bool after) {
  Field part = unsigned_text(boundary);
  for (int position = 0; position + part.size <= size; position++) {
    if (stands_at(&part, position)) return after ? position + part.size : position;
  }
  return size;
}

void cob_inspect_phrase(int match, const Field *pattern, const Field *operand, const Field *before,
                        const Field *after) {
  Phrase *phrase = &phrases[phrase_count++];
  phrase->match = match;
  phrase->pattern.size = 1;
  if (pattern) phrase->pattern = unsigned_text(pattern);
  phrase->operand = *operand;
  phrase->start = after ? find(after, true) : 0;
  phrase->end = phrase->pattern.size == 0 ? 0 : before ? find(before, false) : size;
  phrase->tally = 0;
  if (match != TRAILING || phrase->end == 0) return;
  int first = phrase->end;
  int step = phrase->pattern.size;
  while (first - step >= phrase->start && stands_at(&phrase->pattern, first - step)) first -= step;
  phrase->start = first;
}

static bool matches(const Phrase *phrase, int position) {
  if (position < phrase->start || position + phrase->pattern.size > phrase->end) return false;
  if (phrase->match == CHARACTERS) return true;
  if (phrase->match == LEADING && position != phrase->start) return false;
  if (phrase->match == FIRST && phrase->tally > 0) return false;
  return text[position] == phrase->pattern.data[0] && stands_at(&phrase->pattern, position);
}

static int new_character(const Phrase *phrase, int index) {
  const Field *operand = &phrase->operand;
  return operand->size == 0 ? ' '
                            : operand->data[index < operand->size ? index : index % operand->size];
}

static void scan(bool tallying) {
  for (int position = 0; position < size;) {
    Phrase *phrase = phrases;
    while (phrase < phrases + phrase_count && !matches(phrase, position)) phrase++;
    if (phrase == phrases + phrase_count) {
      position++;
      continue;
    }
    for (int i = 0; !tallying && i < phrase->pattern.size; i++)
      text[position + i] = new_character(phrase, i);
    position += phrase->pattern.size;
    phrase->start = position;
    phrase->tally++;
  }
}

static void convert(const Phrase *phrase) {
  Byte table[CHARACTER_COUNT];
  for (int i = phrase->start; i < phrase->end; i++) table[text[i]] = text[i];
  for (int i = phrase->pattern.size - 1; i >= 0; i--)
    table[phrase->pattern.data[i]] = new_character(phrase, i);
  for (int i = phrase->start; i < phrase->end; i++) text[i] = table[text[i]];
}

static void add_to(const Field *counter, int tally) {
  Decimal sum;
  cob_read_number(&sum, counter);
  dec_add_int(&sum, tally);
  cob_write_number(&sum, counter, TRUNCATION, false);
}

void cob_inspect_end(int tallying) {
  for (int i = 0; !tallying && i < phrase_count; i++)
    phrases[i].operand = unsigned_text(&phrases[i].operand);
  if (phrases[0].match == CONVERTING) convert(&phrases[0]);
  else scan(tallying);
  if (negative_digit && is_digit(*negative_digit)) *negative_digit += NEGATIVE_ZONE;
  for (int i = 0; tallying && i < phrase_count; i++) {
    if (phrases[i].tally > 0) add_to(&phrases[i].operand, phrases[i].tally);
  }
}
