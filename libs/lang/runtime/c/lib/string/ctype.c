#include <ctype.h>

#define BETWEEN(c, first, last) ((c) >= (first) && (c) <= (last))

enum { CASE_BIT = 'a' - 'A', DELETE = 0x7f };

int isascii(int c) {
  return (c & ~DELETE) == 0;
}

int isdigit(int c) {
  return BETWEEN(c, '0', '9');
}

int islower(int c) {
  return BETWEEN(c, 'a', 'z');
}

int isupper(int c) {
  return BETWEEN(c, 'A', 'Z');
}

int isalpha(int c) {
  return BETWEEN(c | CASE_BIT, 'a', 'z');
}

int isalnum(int c) {
  return BETWEEN(c | CASE_BIT, 'a', 'z') || BETWEEN(c, '0', '9');
}

int isxdigit(int c) {
  return BETWEEN(c | CASE_BIT, 'a', 'f') || BETWEEN(c, '0', '9');
}

int isblank(int c) {
  return c == ' ' || c == '\t';
}

int isspace(int c) {
  return c == ' ' || BETWEEN(c, '\t', '\r');
}

int iscntrl(int c) {
  return c == DELETE || BETWEEN(c, 0, ' ' - 1);
}

int isprint(int c) {
  return BETWEEN(c, ' ', '~');
}

int isgraph(int c) {
  return BETWEEN(c, '!', '~');
}

int ispunct(int c) {
  return isgraph(c) && !isalnum(c);
}

int toascii(int c) {
  return c & DELETE;
}

int tolower(int c) {
  return BETWEEN(c, 'A', 'Z') ? c + CASE_BIT : c;
}

int toupper(int c) {
  return BETWEEN(c, 'a', 'z') ? c - CASE_BIT : c;
}
