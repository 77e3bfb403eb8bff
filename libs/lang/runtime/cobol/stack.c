/* The stack of decimals on which compiled code works out long expressions. */
#include "decimal.h"

static Decimal **stack;
static int depth;
static int room;

/* A recursive function can make the stack as deep as it likes. */
static Decimal *push(void) {
  if (depth == room) {
    stack = cob_resize(stack, ++room * sizeof *stack);
    stack[depth] = cob_resize(NULL, sizeof(Decimal));
  }
  return stack[depth++];
}

static Decimal *pop(void) {
  return stack[--depth];
}

static Decimal *top(void) {
  return stack[depth - 1];
}

void cob_push(const Field *field) {
  cob_read_number(push(), field);
}

void cob_push_int(int value, int scale) {
  dec_set_int(push(), value, scale);
}

void cob_push_long(long long value, int scale) {
  dec_set_long(push(), value, scale);
}

/* Pushes a copy of the number that has `above` others on top of it. */
void cob_pick(int above) {
  const Decimal *original = stack[depth - 1 - above];
  dec_copy(push(), original);
}

void cob_drop(void) {
  depth--;
}

void cob_add(void) {
  const Decimal *right = pop();
  dec_add(top(), right);
}

void cob_subtract(void) {
  const Decimal *right = pop();
  dec_subtract(top(), right);
}

void cob_multiply(void) {
  const Decimal *right = pop();
  dec_multiply(top(), right);
}

void cob_divide(void) {
  const Decimal *right = pop();
  dec_divide(top(), right, QUOTIENT_DIGITS);
}

void cob_power(void) {
  const Decimal *right = pop();
  dec_power(top(), right);
}

/* Replaces the dividend by the remainder, and the divisor by the quotient. */
void cob_divide_with_remainder(int quotient_scale) {
  Decimal *dividend = stack[depth - 2];
  Decimal quotient;
  dec_copy(&quotient, dividend);
  dec_divide(&quotient, top(), QUOTIENT_DIGITS);
  dec_remainder(dividend, top(), quotient_scale, TRUNCATION);
  dec_copy(top(), &quotient);
}

int cob_compare(void) {
  const Decimal *right = pop();
  return dec_compare(pop(), right);
}

/* Gives whether there was a size error. With `keep`, the field is then left as it was. */
int cob_store(const Field *field, int rounding, int keep) {
  return cob_write_number(pop(), field, rounding, keep);
}

int cob_pop_int(void) {
  return dec_get_int(pop());
}

Field *cob_pop_field(void) {
  return cob_result_number(pop());
}
