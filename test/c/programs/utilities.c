#include <ctype.h>
#include <stdlib.h>
#include <wchar.h>

#include "check.h"

enum { SLOTS = 64, RECORDS = 200 };

typedef struct {
  int key, order;
} Record;

static int by_key(const void *a, const void *b) {
  return ((const Record *)a)->key - ((const Record *)b)->key;
}

/* Every length and alignment, since these functions go by words where they can. */
static void strings(void) {
  for (int start = 0; start < 4; start++) {
    for (int length = 0; length < 22; length++) {
      char a[32], b[32];
      memset(a, '!', sizeof a);
      memset(a + start, length & 1 ? 0xe9 : 'x', length);
      a[start + length] = '\0';
      CHECK(strlen(a + start) == length && a[start + length + 1] == '!');
      CHECK(strcmp(strcpy(b, a + start), a + start) == 0 && memcmp(b, a + start, length) == 0);
      strcat(b, "\x80");
      CHECK(strcmp(b, a + start) > 0 && memcmp(a + start, b, length + 1) < 0);
    }
  }
  char line[200], padded[6], fields[] = ",a,,bc;";
  for (int n = 0; n < 200; n++) line[n] = n;
  memmove(line + 3, line, 190);
  memmove(line, line + 1, 199);
  CHECK(line[2] == 0 && line[191] == (char)189 && strncpy(padded, "ab", 6)[5] == 0);
  CHECK_TEXT(strtok(fields, ",;"), "a");
  CHECK_TEXT(strtok(NULL, ",;"), "bc");
  CHECK(!strtok(NULL, ",;") && strspn("aabc", "ab") == 3 && strcspn("abc", "") == 3);
  CHECK_TEXT(strstr("ababc", "abc"), "abc");
  CHECK_TEXT(strrchr("a/b/c", '/'), "/c");
  CHECK(toupper('z') == 'Z' && tolower('[') == '[' && ispunct('`') && !isalpha(EOF) &&
        !isalpha('@'));
  CHECK(wcslen(L"añ€") == 3 && wcscmp(L"ab", L"abc") < 0);
}

static void heap(void) {
  unsigned char *blocks[SLOTS] = {0};
  size_t sizes[SLOTS] = {0};
  for (int step = 0; step < 3000; step++) {
    int slot = rand() % SLOTS;
    size_t size = 1 + rand() % (step % 16 ? 100 : 20000),
           kept = size < sizes[slot] ? size : sizes[slot];
    if (sizes[slot]) CHECK(blocks[slot][0] == slot && blocks[slot][sizes[slot] - 1] == slot);
    if (rand() % 2) {
      blocks[slot] = realloc(blocks[slot], size);
      CHECK(kept == 0 || blocks[slot][kept - 1] == slot);
    } else {
      free(blocks[slot]);
      blocks[slot] = step % 5 ? calloc(size, 1) : memset(aligned_alloc(64, size), 0, size);
      CHECK(blocks[slot][size / 2] == 0 && (size_t)blocks[slot] % (step % 5 ? 8 : 64) == 0);
    }
    memset(blocks[slot], slot, sizes[slot] = size);
  }
  for (int slot = 0; slot < SLOTS; slot++) free(blocks[slot]);
  /* This fits only if the pieces have been joined again. */
  void *whole = malloc(1300 * 1024);
  CHECK(whole != NULL && calloc((size_t)-1 / 2, 4) == NULL);
  free(whole);
}

static void sorting(void) {
  Record records[RECORDS], wanted = {17};
  for (int n = 0; n < RECORDS; n++) records[n] = (Record){n * 37 % 50, n};
  qsort(records, RECORDS, sizeof *records, by_key);
  for (int n = 1; n < RECORDS; n++)
    CHECK(records[n].key == n / 4 && (n % 4 == 0 || records[n - 1].order < records[n].order));
  CHECK(((Record *)bsearch(&wanted, records, RECORDS, sizeof *records, by_key))->key == 17);
  CHECK(div(-7, 2).rem == -1 && lldiv(1LL << 40, 3).quot == 366503875925);
}

int main(void) {
  strings();
  heap();
  sorting();
  return CHECKS_RESULT;
}
