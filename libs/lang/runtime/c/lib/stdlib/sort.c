/* Sorting and searching. */
#include <stdlib.h>
#include <string.h>

typedef int (*Compare)(const void *, const void *);

enum { LONGEST_INSERTION = 6 };

static void swap(char *a, char *b, size_t size) {
  char *end = a + size;
  if ((((int)a | (int)b | size) & 3) == 0) {
    for (; a != end; a += sizeof(int), b += sizeof(int)) {
      int word = *(int *)a;
      *(int *)a = *(int *)b;
      *(int *)b = word;
    }
  }
  for (; a != end; a++, b++) {
    char byte = *a;
    *a = *b;
    *b = byte;
  }
}

static void insertion_sort(char *base, size_t count, size_t size, Compare compare) {
  for (char *next = base + size, *end = base + count * size; next < end; next += size)
    for (char *at = next; at > base && compare(at - size, at) > 0; at -= size)
      swap(at - size, at, size);
}

/* `spare` has room for half of the elements. */
static void merge_sort(char *base, size_t count, size_t size, Compare compare, char *spare) {
  if (count <= LONGEST_INSERTION) {
    insertion_sort(base, count, size, compare);
    return;
  }
  size_t half = count / 2;
  char *right = base + half * size, *end = base + count * size;
  merge_sort(base, half, size, compare, spare);
  merge_sort(right, count - half, size, compare, spare);
  if (compare(right - size, right) <= 0) return;
  char *left = memcpy(spare, base, right - base), *left_end = left + (right - base);
  for (; left != left_end && right != end; base += size) {
    if (compare(left, right) <= 0) {
      memcpy(base, left, size);
      left += size;
    } else {
      memcpy(base, right, size);
      right += size;
    }
  }
  memcpy(base, left, left_end - left);
}

static void sift_down(char *base, size_t parent, size_t count, size_t size, Compare compare) {
  for (size_t child; (child = 2 * parent + 1) < count; parent = child) {
    if (child + 1 < count && compare(base + child * size, base + (child + 1) * size) < 0) child++;
    if (compare(base + parent * size, base + child * size) >= 0) return;
    swap(base + parent * size, base + child * size, size);
  }
}

static void heap_sort(char *base, size_t count, size_t size, Compare compare) {
  for (size_t parent = count / 2; parent-- > 0;) sift_down(base, parent, count, size, compare);
  while (--count > 0) {
    swap(base, base + count * size, size);
    sift_down(base, 0, count, size, compare);
  }
}

/* A merge sort, which keeps equal elements in order, unless there is no memory for one. */
void qsort(void *base, size_t count, size_t size, Compare compare) {
  if (count <= LONGEST_INSERTION) {
    insertion_sort(base, count, size, compare);
    return;
  }
  char *spare = malloc(count / 2 * size);
  if (spare) merge_sort(base, count, size, compare, spare);
  else heap_sort(base, count, size, compare);
  free(spare);
}

void *bsearch(const void *key, const void *base, size_t count, size_t size, Compare compare) {
  for (size_t low = 0, high = count; low < high;) {
    size_t middle = low + (high - low) / 2;
    char *element = (char *)base + middle * size;
    int order = compare(key, element);
    if (order == 0) return element;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  return NULL;
}
